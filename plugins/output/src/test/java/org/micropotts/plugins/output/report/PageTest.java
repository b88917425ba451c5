package org.micropotts.plugins.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.Estimate;
import org.micropotts.plugins.output.draw.Picture;

class PageTest {
    private final Page page = new Page("title");

    @Test
    void aTableHasARowForEachItemAndKeepsTextAsText() {
        page.table(List.of("<b>", "four"))
                .count("No.", 1)
                .text("<Name>", name -> name)
                .number("Third", name -> name.length() / 3.0)
                .estimate("Length", name -> new Estimate(name.length(), 0.5));

        assertEquals(
                List.of("No. <Name> Third Length", "1 <b> 1 3.0 ± 0.5", "2 four 1.33 4.0 ± 0.5"),
                Jsoup.parse(page.html()).select("tr").eachText());
    }

    @Test
    void aGalleryKeepsItsPlaceWhenItIsFilledLater() {
        Gallery gallery = page.gallery();
        page.section("after");
        gallery.add(new Picture("blank", 10, 10, canvas -> {}), "caption");

        Document html = Jsoup.parse(page.html());
        assertEquals(List.of("caption", "after"), html.select("figcaption, h2").eachText());
    }
}
