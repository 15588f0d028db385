set title sprintf("2-level polytopes of dimension %d", d)
set xlabel "vertices"
set ylabel "polytopes"
set xrange [0 : 2 ** d + 1]
set yrange [0 : 5 < *]
set xtics 2 ** (d > 3 ? d - 3 : 0)
set boxwidth 0.8
plot "vertices.tsv" using (in_dimension(column("vertices"))):"polytopes" with boxes notitle
