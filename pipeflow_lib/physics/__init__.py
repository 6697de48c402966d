"""The formulas and tables that the chapters teach, each under its own name.

Import them from here. The files behind this list may be rearranged; the names will stay.
"""

from .constants import ATMOSPHERE, LAMINAR_LIMIT, TURBULENT_LIMIT, G
from .correlations import blasius, fully_rough, haaland, prandtl, smooth_explicit, swamee_jain
from .developing import developing_flow
from .entrance import laminar_entrance, shah_friction, turbulent_entrance
from .fittings import loss_coefficient
from .flow import circle_area, mean_velocity, newton_shear_stress, regime, reynolds_number
from .fluid import Fluid, air, classroom_water_viscosity, glycerine, water
from .friction import colebrook, colebrook_iterates, fanning_factor, friction_factor, laminar_factor
from .head import (
    darcy_weisbach,
    npsh_available,
    piezometric_head,
    pressure_head,
    pumping_power,
    specific_speed,
    velocity_head,
    wall_shear_stress,
)
from .laminar import (
    capillary_viscosity,
    parabolic_profile,
    poiseuille_flow_rate,
    poiseuille_pressure_drop,
    saybolt_viscosity,
)
from .materials import wall_roughness
from .meters import manometer_pressure, meter_at_difference, meter_at_flow, pitot_velocity
from .minor_losses import (
    conical_contraction,
    diffuser,
    equivalent_length,
    gate_valve,
    skewed_inlet,
    sudden_contraction,
    sudden_expansion,
)
from .mixing import mixing_length_profile, mixing_length_stresses
from .momentum import support_force
from .schedules import commercial_size
from .sections import Annulus, Ellipse, Plates, Rectangle, Triangle
from .sizing import swamee_jain_diameter, swamee_jain_flow_rate, swamee_jain_head_loss
from .surge import joukowsky_head, wave_speed
from .turbulent import (
    defect_law,
    friction_velocity,
    log_law,
    power_law_energy_factor,
    power_law_mean,
    power_law_profile,
    sublayer_thickness,
    wall_regime,
)

__all__ = [
    "ATMOSPHERE",
    "LAMINAR_LIMIT",
    "TURBULENT_LIMIT",
    "Annulus",
    "Ellipse",
    "Fluid",
    "G",
    "Plates",
    "Rectangle",
    "Triangle",
    "air",
    "blasius",
    "capillary_viscosity",
    "circle_area",
    "classroom_water_viscosity",
    "colebrook",
    "colebrook_iterates",
    "commercial_size",
    "conical_contraction",
    "darcy_weisbach",
    "defect_law",
    "developing_flow",
    "diffuser",
    "equivalent_length",
    "fanning_factor",
    "friction_factor",
    "friction_velocity",
    "fully_rough",
    "gate_valve",
    "glycerine",
    "haaland",
    "joukowsky_head",
    "laminar_entrance",
    "laminar_factor",
    "log_law",
    "loss_coefficient",
    "manometer_pressure",
    "mean_velocity",
    "meter_at_difference",
    "meter_at_flow",
    "mixing_length_profile",
    "mixing_length_stresses",
    "newton_shear_stress",
    "npsh_available",
    "parabolic_profile",
    "piezometric_head",
    "pitot_velocity",
    "poiseuille_flow_rate",
    "poiseuille_pressure_drop",
    "power_law_energy_factor",
    "power_law_mean",
    "power_law_profile",
    "prandtl",
    "pressure_head",
    "pumping_power",
    "regime",
    "reynolds_number",
    "saybolt_viscosity",
    "shah_friction",
    "skewed_inlet",
    "smooth_explicit",
    "specific_speed",
    "sublayer_thickness",
    "sudden_contraction",
    "sudden_expansion",
    "support_force",
    "swamee_jain",
    "swamee_jain_diameter",
    "swamee_jain_flow_rate",
    "swamee_jain_head_loss",
    "turbulent_entrance",
    "velocity_head",
    "wall_regime",
    "wall_roughness",
    "wall_shear_stress",
    "water",
    "wave_speed",
]
