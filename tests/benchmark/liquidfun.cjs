// liquidfun.cjs PACKAGE_FOLDER BENCHMARK: the dam break of dam.c in LiquidFun and in Squidge, by turns.
const { execFileSync } = require("child_process");
const { readFileSync } = require("fs");
const { resolve } = require("path");

const [folder, benchmark] = process.argv.slice(2);
const engine = resolve(folder, "dist/umd/Box2D.simd");
const FRAMES = 600, ITERATIONS = 8, RUNS = 3, SPACING = 0.05;

function rectangle(box2d, left, bottom, right, top) {
  const shape = new box2d.b2PolygonShape();
  const middle = new box2d.b2Vec2((left + right) / 2, (bottom + top) / 2);
  shape.SetAsBox((right - left) / 2, (top - bottom) / 2, middle, 0);
  return shape;
}

function timeLiquidFun(box2d) {
  const world = new box2d.b2World(new box2d.b2Vec2(0, -9.81));
  const ground = world.CreateBody(new box2d.b2BodyDef());
  for (const sides of [[-1, -1, 17, 0], [-1, 0, 0, 40], [16, 0, 17, 40]]) {
    ground.CreateFixture(rectangle(box2d, ...sides), 0);
  }
  const system = new box2d.b2ParticleSystemDef();
  system.radius = SPACING / 1.5; // it spaces particles by three quarters of a diameter
  const block = new box2d.b2ParticleGroupDef();
  block.shape = rectangle(box2d, 0.025, 0.025, 5.025, 5.025);
  world.CreateParticleSystem(system).CreateParticleGroup(block);
  const start = performance.now();
  for (let frame = 0; frame < FRAMES; frame++) {
    world.Step(1 / 60, 1, 1, ITERATIONS);
  }
  return (performance.now() - start) / FRAMES;
}

const timeSquidge = () => Number(/([\d.]+) ms +\d+ B/.exec(execFileSync(benchmark, ["dam"]))[1]);
const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

require(engine + ".js")({ wasmBinary: readFileSync(engine + ".wasm") }).then((box2d) => {
  const runs = Array.from({ length: RUNS }, () => [timeLiquidFun(box2d), timeSquidge()]);
  const [theirs, ours] = [0, 1].map((side) => median(runs.map((run) => run[side])));
  console.log(`dam of 10,000, LiquidFun ${theirs.toFixed(3)} ms`);
  console.log(`    Squidge took ${ours.toFixed(3)} ms beside it: ${(theirs / ours).toFixed(1)} times as fast`);
});
