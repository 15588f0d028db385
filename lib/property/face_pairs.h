/* Walks down through the faces of a polytope whose matrix has at most 64 rows and 64 columns. */
#ifndef TWOLEVEL_PROPERTY_FACE_PAIRS_H
#define TWOLEVEL_PROPERTY_FACE_PAIRS_H

#include "polytope/matrix.h"
#include "support/dispatch.h"

/* Faces of the polytope as sets of vertices. What lies in the first `done` is passed over. */
struct face_frame {
    uint32_t vertices, done, count; /* the faces after those that are done are facets */
    uint64_t faces[64];
};

/* A face as its vertices, and as the facets that hold it. */
struct face_sets {
    uint64_t vertices, facets;
};

/* A zeroed struct is empty. Its owner frees faces. */
struct face_list {
    struct face_sets *faces;
    size_t count, capacity;
};

VECTOR_FUNCTION(void, face_pairs_frame, (struct face_frame * frame, const struct matrix *polytope));

/* The frame of the polar, whose vertices have the numbers of the faces of the first. */
VECTOR_FUNCTION(void, face_pairs_polar,
                (struct face_frame * polar, const struct face_frame *frame));

/* Adds to the f-vector the numbers of faces, from the dimension of the facets to the lowest. */
VECTOR_FUNCTION(void, face_pairs_count,
                (uint64_t * f_vector, const struct face_frame *frame, uint32_t highest,
                 uint32_t lowest));

/* Lists the faces of each codimension from 0 to the depth. Nothing in the frame is done. */
VECTOR_FUNCTION(void, face_pairs_list,
                (struct face_list * lists, const struct face_frame *frame, uint32_t depth));

#endif
