set xlabel "dimension"
set ylabel "nonempty faces"
set xrange [-0.3 : d + 0.3]
set logscale y
set yrange [0.8 : 10 < *]
set format y "10^{%T}"
set xtics 1
plot "growth.tsv" using "dimension":"most-faces" with linespoints title "greatest number", \
    (3 ** x) with lines linewidth 1.5 dashtype 2 title "3^d"
