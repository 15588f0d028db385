stats "vertices-facets.tsv" using (in_dimension(column("polytopes"))) nooutput
bound = d * 2.0 ** (d + 1)
on_bound(vertices, facets) = vertices * facets == bound ? facets : NaN
set title sprintf("2-level polytopes of dimension %d", d)
set xlabel "vertices"
set ylabel "facets"
set cblabel "polytopes"
set logscale xy 2
set xrange [(d + 1) / 1.2 : 2 ** d * 1.2]
set yrange [(d + 1) / 1.2 : 2 ** d * 1.2]
set logscale cb
set cbrange [1 : STATS_max > 10 ? STATS_max : 10]
set palette defined (0 "#74b3d8", 1 "#2b83ba", 2 "#08203f")
set grid xtics
set key top right noreverse Right
plot (bound / x) with lines linetype 2 linewidth 1.2 title sprintf("d·2^{d+1} = %.0f", bound), \
    "vertices-facets.tsv" using (in_dimension(column("vertices"))):"facets":"polytopes" \
        with points pointtype 7 pointsize (d > 6 ? 0.35 : 0.55) palette notitle, \
    "" using (in_dimension(column("vertices"))):(on_bound(column("vertices"), column("facets"))) \
        with points linetype 2 linewidth 1 pointtype 6 pointsize 1 notitle
