(load-modules "colorspc" "daylight")
(show (zenith-xyY 2.5 30) (zenith-xyY 6 75))
