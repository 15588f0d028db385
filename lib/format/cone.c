#include "format/cone.h"

#include <stdio.h>
#include <stdlib.h>

#ifndef GMPRATIONAL
#define GMPRATIONAL
#endif
#include <cddlib/setoper.h>

#include <cddlib/cdd.h>

/* cddlib 0.94 exports these two with the method's other steps, but its header lacks them. */
void dd_DDInit(dd_ConePtr cone);
void dd_InitialDataSetup(dd_ConePtr cone);

/* The rows so far can have more rays than all of them, so the limit leaves room. */
enum { MAX_RAYS_ON_THE_WAY = 2 * MAX_SIDE };

static void start_cddlib(void)
{
    static bool started;
    if (!started)
        dd_set_global_constants();
    started = true;
}

/* By linear programs. It is -1 for an empty polyhedron, and 0 if cddlib cannot tell. */
static long find_dimension(const struct polyhedron *inequalities)
{
    dd_MatrixPtr system = dd_CreateMatrix(inequalities->rows, inequalities->width);
    system->representation = dd_Inequality;
    for (uint32_t i = 0; i < inequalities->rows; i++) {
        if (inequalities->is_equation[i])
            set_addelem(system->linset, i + 1);
        for (uint32_t j = 0; j < inequalities->width; j++)
            mpq_set(system->matrix[i][j], polyhedron_row(inequalities, i) + j);
    }
    dd_rowset equations = NULL, independent = NULL;
    dd_LPSolutionPtr point = NULL;
    dd_ErrorType failure = dd_NoError;
    const bool found = dd_FindRelativeInterior(system, &equations, &independent, &point, &failure);
    long dimension = failure == dd_NoError ? -1 : 0;
    if (found)
        dimension = system->colsize - 1 - set_card(independent);
    set_free(equations);
    set_free(independent);
    dd_FreeLPSolution(point);
    dd_FreeMatrix(system);
    return dimension;
}

static dd_PolyhedraPtr load(const struct polyhedron *rows)
{
    dd_PolyhedraPtr system = dd_CreatePolyhedraData(rows->rows, rows->width);
    system->representation = dd_Inequality;
    system->homogeneous = dd_TRUE;
    for (uint32_t i = 0; i < rows->rows; i++) {
        system->EqualityIndex[i + 1] = rows->is_equation[i] ? 1 : 0;
        for (uint32_t j = 0; j < rows->width; j++)
            mpq_set(system->A[i][j], polyhedron_row(rows, i) + j);
    }
    return system;
}

/*
 * cddlib's one-call driver cannot be stopped, and 32 short lines can ask it for 65536 rays.
 * So the double description method is taken a row at a time.
 */
static void cut_by_each_row(dd_ConePtr work)
{
    for (; work->Iteration <= work->m; work->Iteration++) {
        if (work->CompStatus != dd_InProgress || work->RayCount == 0 ||
            work->RayCount > MAX_RAYS_ON_THE_WAY)
            return;
        dd_rowrange row = 0;
        dd_SelectNextHalfspace(work, work->WeaklyAddedHalfspaces, &row);
        dd_AddNewHalfspace2(work, row);
        set_addelem(work->AddedHalfspaces, row);
        set_addelem(work->WeaklyAddedHalfspaces, row);
    }
}

/* cddlib counts from 1, and has dropped the columns that depend on others: there a ray is 0. */
static void keep_ray(struct cone *cone, const dd_ConeType *work, const dd_RayType *ray)
{
    mpq_ptr entries = polyhedron_add_row(&cone->rays);
    for (uint32_t j = 0; j < cone->rays.width; j++)
        if (work->newcol[j + 1] > 0)
            mpq_set(entries + j, ray->Ray[work->newcol[j + 1] - 1]);
    for (uint32_t i = 0; i < cone->off.rows; i++)
        if (!set_member(i + 1, ray->ZeroSet))
            matrix_set(&cone->off, i, cone->rays.rows - 1);
}

static bool run(struct cone *cone, dd_ConePtr work, enum representation given, struct error *error)
{
    dd_boolean found = dd_FALSE;
    dd_DDInit(work);
    dd_FindInitialRays(work, &found);
    if (given == BY_GENERATORS && !matrix_check_limits((uint64_t)work->d - 1, 1, 1, error))
        return false;
    dd_InitialDataSetup(work);
    cut_by_each_row(work);
    if (work->RayCount > MAX_RAYS_ON_THE_WAY)
        return FAIL(error, "the hull reached %ld %s as it was built, past the limit of %d",
                    work->RayCount, given == BY_GENERATORS ? "facets" : "vertices", MAX_SIDE);
    cone->has_lines = work->LinearityDim > 0;
    matrix_reset(&cone->off, 0, (uint32_t)work->m, (uint32_t)work->RayCount);
    for (const dd_RayType *ray = work->FirstRay; ray; ray = ray->Next)
        keep_ray(cone, work, ray);
    return true;
}

/* cddlib forgets the rays when the last of them are cut off, and its queue if it is stopped. */
static void unload(dd_PolyhedraPtr system)
{
    dd_ConePtr work = system->child;
    if (work->ArtificialRay && !work->FirstRay)
        work->ArtificialRay->Next = work->NegHead;
    for (dd_rowrange row = 0; row < work->m; row++) {
        while (work->Edges[row]) {
            dd_AdjacencyPtr edge = work->Edges[row];
            work->Edges[row] = edge->Next;
            free(edge);
        }
    }
    dd_FreePolyhedra(system);
}

bool cone_find_rays(struct cone *cone, const struct polyhedron *rows, struct error *error)
{
    start_cddlib();
    /* In a large space, the hull would take long to show that it is not worth building. */
    if (rows->representation == BY_INEQUALITIES && rows->width - 1 > MAX_DIMENSION) {
        const long dimension = find_dimension(rows);
        if (dimension < 0)
            return true;
        if (!matrix_check_limits((uint64_t)dimension, 1, 1, error))
            return false;
    }
    cone->rays.width = rows->width;
    dd_PolyhedraPtr system = load(rows);
    const bool done = run(cone, dd_ConeDataLoad(system), rows->representation, error);
    unload(system);
    return done;
}

void cone_free(struct cone *cone)
{
    polyhedron_free(&cone->rays);
    matrix_free(&cone->off);
}
