<#-- One module's part of THIRD-PARTY-NOTICES.txt. The facts come from each library's pom. -->
<#if dependencyMap?has_content>

${""?right_pad(100, "-")}
</#if>
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.name!library.artifactId}
  Jar:      ${library.artifactId}-${library.version}.jar (${library.groupId})
<#if (library.organization.name)??>
  By:       ${library.organization.name}
<#elseif library.developers?has_content>
  By:       <#list library.developers as developer>${developer.name!developer.id}<#sep>, </#list>
</#if>
<#if library.url??>
  Home:     ${library.url}
</#if>
<#list library.licenses as licence>
  Licence:  ${licence.name}<#if licence.url??>, ${licence.url}</#if>
<#else>
  Licence:  Unknown license
</#list>
</#list>
