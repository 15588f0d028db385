stats "symmetric-faces.tsv" using (column("faces") / 3.0 ** column("dimension")) nooutput
set xlabel "dimension"
set ylabel "nonempty faces / 3^d"
set xrange [-0.3 : d + 0.3]
set yrange [(STATS_min < 1 ? STATS_min : 1) - 0.05 : STATS_max + 0.2]
set xtics 1
plot "symmetric-faces.tsv" using "dimension":(column("faces") / 3.0 ** column("dimension")) \
        with points pointsize 0.4 title "centrally symmetric polytopes", \
    1 with lines linewidth 1.5 title "Kalai’s bound"
