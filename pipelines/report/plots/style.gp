# What every plot shares. The variable d holds the dimension to draw, or the last one.
set terminal svg size 560,380 dynamic font "Helvetica,13" background "white"
set datafile separator tab
set datafile columnheaders
set datafile missing "-"
set border 3 linecolor "#52606d"
set tics nomirror out scale 0.6
set grid ytics linetype 1 linecolor "#e4e7eb"
set key top left reverse Left
set style fill solid noborder
set linetype 1 linecolor "#0072b2" linewidth 2 pointtype 7 pointsize 0.6
set linetype 2 linecolor "#d55e00" linewidth 2 pointtype 5 pointsize 0.5

# The value, in the rows of dimension d alone.
in_dimension(value) = column("dimension") == d ? value : NaN
