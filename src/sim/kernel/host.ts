// What the kernel asks of ../kernel-host.ts. A `node` is the host's number for one of its objects.

/** −1 where the key holds nothing. */
export declare function childOf(node: i32, key: string): i32;
export declare function itemOf(node: i32, index: i32): i32;
export declare function numberAt(node: i32, index: i32): f64;
/** NaN where the key holds undefined; a key that does not exist is an error. */
export declare function numberOf(node: i32, key: string): f64;
export declare function floats32Of(node: i32, key: string): Float32Array;
export declare function floats64Of(node: i32, key: string): Float64Array;

export declare function setNumber(node: i32, key: string, value: f64): void;
export declare function setFloats32(node: i32, key: string, values: Float32Array): void;
export declare function setFloats64(node: i32, key: string, values: Float64Array): void;
/** Adds an object to the list at the key. */
export declare function addItem(node: i32, key: string): i32;
export declare function newObject(): i32;

/** The list of crews to run by ascending need, for the sets that are locked and running. */
export declare function commitmentTable(lockedMask: i32, runningMask: i32): i32;
/** Ages a battery by one day's stress, and returns its capacity over the rated one. */
export declare function ageBattery(index: i32, calendarStress: f64, cycleStress: f64, cycles: f64): f64;
/** The plan from a step on, for the state that the system is in. */
export declare function nextPlan(step: i32, state: i32): i32;
