/* The settings are the cheapest found with which Bullet keeps these bodies out of each other. */
#include "benchmark/bullet.h"

#include <BulletSoftBody/btSoftBodyHelpers.h>
#include <BulletSoftBody/btSoftBodyRigidBodyCollisionConfiguration.h>
#include <BulletSoftBody/btSoftRigidDynamicsWorld.h>
#include <btBulletDynamicsCommon.h>

#include <cmath>
#include <memory>
#include <vector>

struct bullet {
    std::vector<std::unique_ptr<btCollisionShape>> shapes;
    std::vector<std::unique_ptr<btRigidBody>> walls;
    std::vector<std::unique_ptr<btSoftBody>> bodies;
    btSoftBodyRigidBodyCollisionConfiguration configuration;
    btCollisionDispatcher dispatcher{&configuration};
    btDbvtBroadphase broad_phase;
    btSequentialImpulseConstraintSolver solver;
    btSoftRigidDynamicsWorld world{&dispatcher, &broad_phase, &solver, &configuration};
    int steps_a_frame = 1;
};

static btVector3 theirs(sq_vec3 v) {
    return {v.x, v.y, v.z};
}

static sq_vec3 ours(const btVector3 &v) {
    return {v.x(), v.y(), v.z()};
}

/* Its soft bodies need walls with bounds, so a plane along the axes becomes a slab. */
static void add_wall(bullet &it, const sq3_wall_def &wall) {
    btVector3 center = theirs(wall.point);
    if (wall.kind == SQ3_SPHERE) {
        it.shapes.emplace_back(new btSphereShape(wall.radius));
    } else {
        center -= theirs(wall.normal);
        it.shapes.emplace_back(
            new btBoxShape(btVector3(6, 6, 6) - 5 * theirs(wall.normal).absolute()));
    }
    btRigidBody::btRigidBodyConstructionInfo info(0, nullptr, it.shapes.back().get());
    info.m_startWorldTransform.setOrigin(center);
    it.walls.emplace_back(new btRigidBody(info));
    it.world.addRigidBody(it.walls.back().get());
}

static btSoftBody *make_ball(bullet &it, const sq3_body_view &ball) {
    std::vector<int> corners;
    for (uint32_t i = 0; i < 3 * ball.face_count; i++) {
        corners.push_back(static_cast<int>(ball.faces[i / 3].corners[i % 3]));
    }
    btSoftBody *made =
        btSoftBodyHelpers::CreateFromTriMesh(it.world.getWorldInfo(), &ball.positions[0].x,
                                             corners.data(), static_cast<int>(ball.face_count));
    made->m_cfg.kPR = 15;
    made->m_cfg.piterations = 4;
    made->m_cfg.collisions = btSoftBody::fCollision::SDF_RS | btSoftBody::fCollision::VF_SS;
    return made;
}

/* It passes through itself. */
static btSoftBody *make_cloth(bullet &it, const sq3_body_view &cloth) {
    const uint32_t count = cloth.particle_count;
    const int side = static_cast<int>(std::sqrt(count));
    btSoftBody *made = btSoftBodyHelpers::CreatePatch(
        it.world.getWorldInfo(), theirs(cloth.positions[0]), theirs(cloth.positions[side - 1]),
        theirs(cloth.positions[count - side]), theirs(cloth.positions[count - 1]), side, side, 0,
        true);
    made->m_cfg.piterations = 8;
    made->m_cfg.collisions = btSoftBody::fCollision::SDF_RS;
    it.steps_a_frame = 2;
    return made;
}

struct bullet *open_bullet(const sq3_world *world) {
    auto *it = new bullet;
    it->world.getWorldInfo().m_gravity = theirs(sq3_world_settings(world).gravity);
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        add_wall(*it, sq3_wall_definition(world, sq3_world_wall(world, i)));
    }
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        btSoftBody *made = body.closed ? make_ball(*it, body) : make_cloth(*it, body);
        it->world.getWorldInfo().m_sparsesdf.setDefaultVoxelsz(body.closed ? 0.25f : 0.05f);
        made->getCollisionShape()->setMargin(0.04f);
        made->setTotalMass(body.mass);
        made->setActivationState(DISABLE_DEACTIVATION);
        made->m_cfg.kDF = 0.5f;
        made->m_cfg.kSHR = 1;
        it->bodies.emplace_back(made);
        it->world.addSoftBody(made);
    }
    return it;
}

void advance_bullet(struct bullet *it, uint32_t frames) {
    for (uint32_t i = 0; i < frames * it->steps_a_frame; i++) {
        it->world.stepSimulation(1.0f / static_cast<float>(60 * it->steps_a_frame), 0);
    }
}

void close_bullet(struct bullet *it, sq3_world *world) {
    for (uint32_t i = 0; i < it->bodies.size(); i++) {
        std::vector<sq_vec3> positions;
        std::vector<sq_vec3> velocities;
        const btSoftBody::tNodeArray &nodes = it->bodies[i]->m_nodes;
        for (int k = 0; k < nodes.size(); k++) {
            positions.push_back(ours(nodes[k].m_x));
            velocities.push_back(ours(nodes[k].m_v));
        }
        (void)sq3_body_set_particles(world, sq3_world_body(world, i), positions.data(),
                                     velocities.data(), static_cast<uint32_t>(nodes.size()));
    }
    delete it;
}
