set xlabel "dimension"
set ylabel "share of suspensions"
set xrange [-0.3 : d + 0.3]
set yrange [0 : 1.05]
set xtics 1
plot "suspensions.tsv" using "dimension":"share" with linespoints notitle
