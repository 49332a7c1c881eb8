// The library. All that is exported here is kept in later releases.

export { parseNetwork, readNetwork } from './language/read.js';
export type { ParsedNetwork, PlacedDiagnostic as Diagnostic } from './language/read.js';
export { printNetwork } from './language/print/network.js';

export { createDag, createLinkGraph, dagOf } from './model/dag.js';
export type { Dag, Link, LinkGraph } from './model/dag.js';
export { InputError } from './model/errors.js';
export type { Agent, Field, Network, Point, Protocol, Region, Strategy, Target } from './model/network.js';
export { deadlineIn } from './work/deadline.js';
export type { SearchOptions } from './work/deadline.js';

export type { Objective, Selection } from './objective/objective.js';
export { runFullInformation, runGreedy } from './solve/greedy.js';
export { findOptimum } from './solve/optimum/find.js';
export { problemOf } from './solve/problem.js';
export type { Problem } from './solve/problem.js';
export { runProtocol } from './solve/protocols/run.js';
export type { Choice, Optimum, ProtocolRun, Run, SynchronousRun } from './solve/results.js';
export { runSynchronous } from './solve/synchronous.js';

export { quickBounds, searchBounds } from './bounds/analyse.js';
export type { Bound, BoundId, BoundsReport, Certificate, Guarantee } from './bounds/report.js';
export { lossRatesOf, workingLinksOf } from './radio/library.js';
export { searchLocalGuarantee, searchProtocolGuarantee } from './local/analyse.js';
export type { ProtocolGuarantee } from './local/analyse.js';
export type { LocalGuarantee } from './local/report.js';

export { stressTest } from './trials/stress.js';
export type { StressOptions } from './trials/stress.js';
export type { Payoff, StressMeans, StressResult, StressWorths } from './trials/results.js';
export { compareWays } from './trials/compare.js';
export type { ComparedWay, Comparison } from './trials/comparison.js';

export { placeSensors } from './placing/place.js';
export type { PlacingRequest } from './placing/request.js';
export type { Placement } from './placing/results.js';

export { designLinks } from './design/design.js';
export type { Design, DesignGoal } from './design/results.js';

export { createAgent } from './agents/agent.js';
export type { AgentOptions, RunningAgent } from './agents/agent.js';
export type { Actual, StrategyChange } from './agents/actual.js';
export type { AgentMessage } from './agents/agent-message.js';
