/*
 * Depth first through the closed sets that hold the origin. Once the branch for a point is done,
 * every solution with the node's set and that point has been found, up to isomorphism. So from then
 * on the point is excluded, and with it its images under whatever maps the set onto itself.
 */
#include "search/search.h"

#include "canon/ownership.h"
#include "search/budget_rule.h"
#include "search/corner_rule.h"
#include "search/node.h"
#include "search/root.h"
#include "search/size_rule.h"
#include "search/spoiler.h"
#include "support/memory.h"
#include "support/vector.h"

/*
 * A branch of so few points is taken without asking the hull for a better one. Without the rule on
 * sizes, only the hull sees that a facet has grown too large.
 */
enum { FEW_POINTS = 16, FEW_POINTS_UNBOUNDED = 4 };

/* Listing more of the group pays only where no size bound keeps the search small. */
enum { USUAL_ELEMENTS = 256 };

static void explore(struct search *search, struct node *node);

static void report(struct search *search, uint32_t size)
{
    const struct search_request *request = search->request;
    if (request->owned || request->found_matrix)
        hull_matrix(&search->slack_matrix, &search->hulls[size - 1]);
    if (request->owned && !ownership_possible(&search->slack_matrix))
        return;
    if (request->found_matrix) {
        request->found_matrix(&search->slack_matrix, request->data);
        return;
    }
    struct points *set = &search->closed_set;
    RESERVE(set->at, set->capacity, size);
    set->count = size;
    for (uint32_t i = 0; i < size; i++)
        set->at[i] = search->differences.point[search->chosen[i]];
    request->found(set, request->data);
}

/* Sets the node's branch, reporting the node if it is a solution. False if the branch is empty. */
SPECIALISED bool choose_branch(struct search *search, struct node *node, struct extent extent)
{
    const uint32_t words = extent.words;
    search->nodes++;
    close_full_sides(node, words);
    struct outlook outlook;
    if (!survey_corners(search, node, &outlook, extent))
        return false;
    keep_within_budget(search, node, outlook.due, extent);
    if (!search->rules.off[RULE_PROPAGATION])
        propagate(search, node, &outlook, extent);
    uint32_t fewest = branch_on_corners(search, node, outlook.due, extent);
    if (fewest > 0)
        fewest = branch_on_crowded(node, fewest, words);
    const bool use_spoilers = !search->rules.off[RULE_SPOILERS];
    const uint32_t few = search->outline.bounded ? FEW_POINTS : FEW_POINTS_UNBOUNDED;
    if (fewest <= few || (fewest != NO_BRANCH && !use_spoilers))
        return fewest > 0;
    fewest = spoiler_branch(search, node, fewest);
    if (fewest == NO_BRANCH)
        report(search, node->size);
    else if (use_spoilers)
        return fewest > 0;
    bitset_copy(node->branch, node->open, words);
    return true;
}

/* Explores a child, in a frame of its own if that makes its sets much shorter. */
SPECIALISED void descend(struct search *search, struct node *child, uint32_t words)
{
    if (words > 2 && 2 * bitset_words(bitset_count(child->open, words) + 1) <= words) {
        struct frame *smaller = child->frame + 1;
        uint32_t count = 0;
        FOR_EACH_MEMBER (member, child->open, words)
            smaller->point[count++] = child->frame->point[member];
        node_enter_frame(search, child, smaller, count);
    }
    explore(search, child);
}

static void exclude_images(struct search *search, struct node *node, uint32_t point)
{
    const int16_t *number = symmetry_images(&search->symmetry, node->motions, point);
    for (uint32_t motion = 0; motion < node->motions; motion++) {
        const uint32_t image =
            frame_member(node->frame, differences_find(&search->differences, number[motion]));
        if (image != NO_POINT)
            bitset_remove(node->open, image);
    }
}

SPECIALISED void explore_in(struct search *search, struct node *node, struct extent extent)
{
    const uint32_t words = extent.words;
    if (!choose_branch(search, node, extent))
        return;
    for (uint32_t w = 0; w < words; w++) {
        while (node->branch[w] & node->open[w]) {
            const uint32_t member = 64 * w + word_first(node->branch[w] & node->open[w]);
            const uint32_t point = node->frame->point[member];
            if (node_add(search, node + 1, node, member, words)) {
                node[1].motions =
                    node->motions ? symmetry_fixing(&search->symmetry, node->motions, point) : 0;
                descend(search, node + 1, words);
            }
            bitset_remove(node->open, member);
            if (node->motions && bitset_meets(node->branch, node->open, words))
                exclude_images(search, node, point);
        }
    }
}

static void explore(struct search *search, struct node *node)
{
    const uint32_t words = node->frame->words;
    if (words == 1 && search->corners.count <= FEW_CORNERS)
        explore_in(search, node, (struct extent){1, FEW_CORNERS});
    else if (words == 1)
        explore_in(search, node, (struct extent){1, MAX_CORNERS});
    else if (words == 2)
        explore_in(search, node, (struct extent){2, MAX_CORNERS});
    else
        explore_in(search, node, (struct extent){words, MAX_CORNERS});
}

/*
 * A set with two points that differ by u is a translate of one that holds the origin and u. So
 * after the branch for u at the root, u and its images are banned as the difference of any two
 * points.
 */
static void explore_root(struct search *search, struct node *root)
{
    const struct rules *rules = &search->rules;
    FOR_EACH_MEMBER (point, root->open, search->differences.breakers.words) {
        if (!pair_is_past_budget(search, point) && root_add(search, root + 1, root, point)) {
            root[1].motions = symmetry_of_pair(&search->symmetry, point);
            explore(search, root + 1);
        }
        symmetry_exclude_orbit(&search->symmetry, point, root->open, !rules->off[RULE_TRANSLATION]);
    }
}

static void set_bounds(struct search *search, uint32_t vertices)
{
    const struct search_request *request = search->request;
    search->largest_facet = request->any_facet ? MAX_SET : vertices;
    search->largest_set = search->largest_facet;
    if (request->max_vertices > 0 && request->max_vertices - vertices < search->largest_set)
        search->largest_set = request->max_vertices - vertices;
}

uint64_t search_run(struct search *search, const struct base *base, const struct points *ground_set,
                    const struct search_request *request)
{
    if (request->max_vertices > 0 && request->max_vertices <= base->matrix.columns)
        return 0;
    const struct rules *rules = &request->rules;
    search->base = base;
    search->request = request;
    search->rules = *rules;
    search->nodes = 1;
    set_bounds(search, base->matrix.columns);

    /* The pyramid is 2-level, and none of its facets is larger than the base. */
    spoiler_start(search);
    search->chosen[0] = 0;
    search->differences.point[0] = ground_set->at[0];
    report(search, 1);
    if (search->largest_set == 1 || ground_set->count == 1)
        return search->nodes;

    outline_find(&search->outline, base, !request->any_facet && !rules->off[RULE_SIZE]);
    ridges_find(&search->ridges, base);
    corners_find(&search->corners, &search->ridges, rules);
    differences_build(&search->differences, base, ground_set);
    symmetry_find(&search->symmetry, base, &search->differences,
                  rules->off[RULE_SYMMETRY] ? 1
                  : request->any_facet      ? MAX_ELEMENTS
                                            : USUAL_ELEMENTS);
    root_make(search, search->path);
    explore_root(search, search->path);
    return search->nodes;
}
