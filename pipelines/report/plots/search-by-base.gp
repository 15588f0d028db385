set title sprintf("The search for dimension %d", d)
set xlabel "vertices of the base"
set ylabel "nodes"
set y2label "CPU seconds"
set border 11
set xrange [0 : 2 ** (d - 1) + 1]
set xtics 2 ** (d > 4 ? d - 4 : 0)
set y2tics
set yrange [0 : 5 < *]
set y2range [0 : 0.001 < *]
set boxwidth 0.8
set key top right noreverse Right
plot "search-by-base.tsv" using (in_dimension(column("vertices"))):"nodes" \
        with boxes title "nodes", \
    "" using (in_dimension(column("vertices"))):"seconds" axes x1y2 \
        with points pointsize 0.35 title "seconds"
