# A pattern of your own, put together from polygons, circles and lines.
extends: crossbow.yaml               # takes its cell and gel

pattern:
  type: shapes                       # coordinates in µm; x runs right and y down
  add:
    - line: {points: [[-14, -12], [-14, 12], [12, 12]], width: 6}
    - circle: {centre: [12, 11], radius: 6}
    - polygon: [[-17, -16], [-4, -13], [-17, -4]]
  subtract:
    - circle: {centre: [13, 11], radius: 2}
