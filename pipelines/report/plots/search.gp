set xlabel "dimension"
set ylabel "nodes"
set y2label "CPU seconds"
set border 11
set xrange [-0.3 : d + 0.3]
set xtics 1
set y2tics
set logscale yy2
set yrange [0.8 : 10 < *]
set y2range [5e-4 : 1 < *]
set format y "10^{%T}"
set format y2 "10^{%T}"
plot "search.tsv" using "dimension":"nodes" with linespoints title "nodes", \
    "" using "dimension":(column("search-seconds") > 0.001 ? column("search-seconds") : 0.001) \
        axes x1y2 with linespoints dashtype 2 title "seconds (from 0.001)"
