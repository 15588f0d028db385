# Adds up the cost of the parts named on standard input. Writes the table by size of base to the file
# "profile", and prints the search nodes and the CPU time of all stages as fields of a result.

function add_profile(file,    row, column) {
    getline row < file
    while ((getline row < file) > 0) {
        split(row, column, "\t")
        bases[column[1]] += column[2]
        nodes[column[1]] += column[3]
        written[column[1]] += column[4]
        seconds[column[1]] += column[5]
        all_nodes += column[3]
        if (column[1] + 0 > most_vertices)
            most_vertices = column[1] + 0
    }
    close(file)
}

function add_receipt(file,    line, field) {
    while ((getline line < file) > 0) {
        split(line, field, "\t")
        if (field[1] == "user" || field[1] == "system")
            all_seconds += field[2]
    }
    close(file)
}

{
    add_profile(step "/parts/" $1 "/profile")
    add_receipt(step "/parts/" $1 "/receipt")
}

END {
    print "vertices\tbases\tnodes\twritten\tseconds" > profile
    for (n = 1; n <= most_vertices; n++)
        if (n in bases)
            printf("%d\t%.0f\t%.0f\t%.0f\t%.6f\n", n, bases[n], nodes[n], written[n], seconds[n]) > profile
    printf "nodes\t%.0f\nseconds\t%.3f\n", all_nodes, all_seconds
}
