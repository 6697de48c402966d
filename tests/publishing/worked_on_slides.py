"""The results that a lecture has and its chapter has not, worked here from the slide's givens."""

from dataclasses import replace
from math import log, pi, sqrt

import fluids

from pipeflow_lib.chapters.ch16.search import cheapest_of_each_diameter
from pipeflow_lib.chapters.ch16.sites import site

G = 9.80665


def pool():
    flow = 8 / (3 * 3600)
    return [1e4 * flow, 0.010 / flow]


def point_near_the_wall():
    friction_velocity = sqrt(16 * 0.2 / (4 * 10) / 1.2)
    y_plus = 0.012 * friction_velocity / 1.5e-5
    return [y_plus, friction_velocity * (2.5 * log(y_plus) + 5)]


def village_main():
    def flow(f):
        return pi * 0.1**2 * sqrt(2 * G * 20 * 0.2 / (f * 2000))

    def reynolds(flow, diameter):
        return 4 * flow / (pi * diameter * 1.14e-6)

    second_f = fluids.friction_factor(reynolds(flow(0.09), 0.2), 0.26 / 200)
    factor = 8 * 2000 * 0.04**2 / (pi**2 * G * 20)
    diameter = (0.02 * factor) ** 0.2
    passes = [1000 * flow(0.09), 1000 * flow(second_f)]
    return [*passes, factor, diameter, reynolds(0.04, diameter), 0.26e-3 / diameter]


def air_duct():
    diameter = 4 * 0.1 / 1.4
    return [fluids.friction_factor(8 * diameter / 1.5e-5, 0.15e-3 / diameter)]


def three_reservoirs():
    def flow(fall):  # in L/s, along 300 mm
        return 1000 * pi * 0.15**2 * sqrt(2 * G * fall * 0.3 / (0.02 * 1000))

    from_b = flow(2) * (250 / 300) ** 2.5
    return [flow(20), flow(10), flow(25), flow(30) + from_b - flow(10)]


def heads_in_the_loop():
    return [40 - 1.69, 40 - 7.75, 40 - 2.89 - 3.01 - 15]


def orifice():
    return [sqrt(2 * 25_000 / (998 * (1 - 0.5**4))), 1000 * 440 / (998 * 60)]


def another_rig():
    flow = 0.353 / (998 * 60)
    velocity = flow / (pi * 0.0025**2)
    reynolds = velocity * 0.005 / 1e-6
    return [0.353, 1e6 * flow, velocity, reynolds, 376 / (200 * 499 * velocity**2), 64 / reynolds]


def water_hammer():
    return [sqrt(2.2e9 / 1000), 1000 * 1.2 / G, 2 * 1500 * 1.2 / (G * 50)]


def growing_village():
    best = cheapest_of_each_diameter(replace(site(0), demand=0.028, energy_price=0.15))
    return [best[150].cost - best[200].cost]


WORKED = {
    "00": pool,
    "04": point_near_the_wall,
    "07": village_main,
    "08": air_duct,
    "10": three_reservoirs,
    "12": heads_in_the_loop,
    "13": orifice,
    "14": another_rig,
    "15": water_hammer,
    "16": growing_village,
}
