set xlabel "dimension"
set ylabel "combinatorial types"
set xrange [-0.3 : d + 0.3]
set logscale y
set yrange [0.8 : 10 < *]
set format y "10^{%T}"
set xtics 1
plot "growth.tsv" using "dimension":"polytopes" with linespoints title "2-level polytopes", \
    "" using "dimension":"suspensions" with linespoints dashtype 2 title "suspensions"
