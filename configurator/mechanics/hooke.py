"""Kinematics of a single Hooke joint whose input shaft turns steadily.

Angles are in degrees, speeds in rpm and everything else in SI units. β is the joint angle, whose
sign does not matter. α₁ is the input angle, zero where the driving yoke's pin lies in the plane of
the two shafts, which is where the output runs fastest. Impossible input raises `ValueError`.
"""

import math

_RADIANS_PER_SECOND_PER_RPM = math.pi / 30


def output_angle(joint_angle: float, input_angle: float) -> float:
    """The angle of rotation of the driven shaft, counting whole turns as the input does.

        α₂ = arctan(tan α₁ / cos β)

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    input_angle : float
        Angle of rotation of the driving shaft α₁, [degrees]

    Returns
    -------
    float
        Angle of rotation of the driven shaft α₂, [degrees]

    References
    ----------
    Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), General theoretical instructions

    Examples
    --------
    >>> round(output_angle(joint_angle=60, input_angle=45), 2)
    63.43
    """
    return input_angle + gimbal_error(joint_angle, input_angle)


def speed_ratio(joint_angle: float, input_angle: float) -> float:
    """The driven shaft's momentary speed over the driving shaft's.

        i = ω₂ / ω₁ = cos β / (1 - sin²β cos²α₁)

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    input_angle : float
        Angle of rotation of the driving shaft α₁, [degrees]

    Returns
    -------
    float
        Speed ratio i, between cos β and 1 / cos β, [-]

    References
    ----------
    Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), General theoretical instructions

    Examples
    --------
    >>> round(speed_ratio(joint_angle=60, input_angle=0), 3)
    2.0
    """
    beta, alpha = _joint_radians(joint_angle), _input_radians(input_angle)
    return math.cos(beta) / _ratio_denominator(beta, alpha)


def gimbal_error(joint_angle: float, input_angle: float) -> float:
    """How far the driven shaft is ahead of the driving shaft.

        φ = α₂ - α₁ = arctan(tan α₁ / cos β) - α₁

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    input_angle : float
        Angle of rotation of the driving shaft α₁, [degrees]

    Returns
    -------
    float
        Gimbal error φ, negative while the driven shaft lags, [degrees]

    References
    ----------
    Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), General theoretical instructions

    Examples
    --------
    >>> round(gimbal_error(joint_angle=60, input_angle=45), 2)
    18.43
    """
    beta, alpha = _joint_radians(joint_angle), _input_radians(input_angle)
    sin, cos = math.sin(alpha), math.cos(alpha)
    # The tangent of the difference has no jump at 90°, unlike the printed form.
    return math.degrees(math.atan2((1 - math.cos(beta)) * sin * cos, math.cos(beta) * cos**2 + sin**2))


def max_gimbal_error(joint_angle: float) -> float:
    """The most that the driven shaft leads or lags during a turn.

        φ_max = arctan((1 - cos β) / (2 √cos β))

    The source prints the lag, which is negative; this is its magnitude.

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]

    Returns
    -------
    float
        Largest gimbal error φ_max, [degrees]

    References
    ----------
    Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), General theoretical instructions

    Examples
    --------
    >>> round(max_gimbal_error(joint_angle=60), 2)
    19.47
    """
    cos = math.cos(_joint_radians(joint_angle))
    return math.degrees(math.atan((1 - cos) / (2 * math.sqrt(cos))))


def non_uniformity(joint_angle: float) -> float:
    """The span of the speed ratio during a turn.

        U = i_max - i_min = tan β sin β

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]

    Returns
    -------
    float
        Degree of non-uniformity U, [-]

    References
    ----------
    Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), General theoretical instructions

    Examples
    --------
    >>> round(non_uniformity(joint_angle=60), 3)
    1.5
    """
    beta = _joint_radians(joint_angle)
    return math.tan(beta) * math.sin(beta)


def acceleration_ratio(joint_angle: float, input_angle: float) -> float:
    """The driven shaft's momentary angular acceleration over the input speed (in rad/s) squared.

        (dω₂/dt) / ω₁² = -cos β sin²β sin 2α₁ / (1 - sin²β cos²α₁)²

    This is the derivative of the source's speed ratio by α₁.

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    input_angle : float
        Angle of rotation of the driving shaft α₁, [degrees]

    Returns
    -------
    float
        Acceleration ratio, negative while the driven shaft slows, [-]

    References
    ----------
    Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), General theoretical instructions

    Examples
    --------
    >>> round(acceleration_ratio(joint_angle=60, input_angle=45), 3)
    -0.96
    """
    beta, alpha = _joint_radians(joint_angle), _input_radians(input_angle)
    return -math.cos(beta) * math.sin(beta) ** 2 * math.sin(2 * alpha) / _ratio_denominator(beta, alpha) ** 2


def max_acceleration_ratio(joint_angle: float) -> float:
    """The peak of `acceleration_ratio` during a turn, which the source tabulates.

    The peak lies where

        tan²α₁ = 2 cos²β / (3 sin²β + √(9 sin⁴β + 4 cos²β))

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]

    Returns
    -------
    float
        Largest angular acceleration over the input speed (in rad/s) squared, [-]

    References
    ----------
    SDP universal joint design data, sections 4-5: Table 1

    Examples
    --------
    >>> round(max_acceleration_ratio(joint_angle=10), 4)
    0.0306
    """
    beta = _joint_radians(joint_angle)
    sin_squared, cos_squared = math.sin(beta) ** 2, math.cos(beta) ** 2
    tan_squared = 2 * cos_squared / (3 * sin_squared + math.sqrt(9 * sin_squared**2 + 4 * cos_squared))
    return abs(acceleration_ratio(joint_angle, math.degrees(math.atan(math.sqrt(tan_squared)))))


def harmonic_amplitude(joint_angle: float, order: int) -> float:
    """The amplitude of one harmonic of the driven shaft's angle of rotation.

        a_m = (2 / m) tan(β / 2)^m radians for even m, and 0 for odd m

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    order : int
        Cycles per turn of the input m, 1 or more, [-]

    Returns
    -------
    float
        Amplitude a_m, [degrees]

    References
    ----------
    SDP universal joint design data, sections 4-5: section 4

    Examples
    --------
    >>> round(harmonic_amplitude(joint_angle=60, order=2), 2)
    19.1
    """
    beta = _joint_radians(joint_angle)
    if order < 1 or order % 1 != 0:
        raise ValueError(f"order must be a whole number of 1 or more, not {order}")
    return 0.0 if order % 2 else math.degrees(2 / order * math.tan(beta / 2) ** order)


def inertia_torque(joint_angle: float, speed: float, inertia: float) -> float:
    """The peak torque that it takes to speed up and slow down the driven mass, twice a turn.

        T = I ω₁² max_acceleration_ratio(β)

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    speed : float
        Speed of the driving shaft ω₁, in either direction, [rpm]
    inertia : float
        Polar mass moment of inertia of the driven side I, [kg m²]

    Returns
    -------
    float
        Peak inertia torque T, [N m]

    References
    ----------
    SDP universal joint design data, sections 4-5: section 4

    Examples
    --------
    The source's steel disc, for which it finds 0.489 in-lb:

    >>> round(inertia_torque(joint_angle=10, speed=250, inertia=0.002634), 4)
    0.0553
    """
    _require_finite(speed=speed)
    _require_not_negative(inertia=inertia)
    return inertia * (speed * _RADIANS_PER_SECOND_PER_RPM) ** 2 * max_acceleration_ratio(joint_angle)


def top_speed(joint_angle: float, allowed_torque: float, inertia: float) -> float:
    """The input speed at which the inertia torque reaches what is allowed.

        ω₁ = √(T / (I max_acceleration_ratio(β)))

    Parameters
    ----------
    joint_angle : float
        Angle between the shafts β, [degrees]
    allowed_torque : float
        Largest inertia torque T, [N m]
    inertia : float
        Polar mass moment of inertia of the driven side I, [kg m²]

    Returns
    -------
    float
        Top speed ω₁, infinite for a straight joint or without inertia, [rpm]

    References
    ----------
    SDP universal joint design data, sections 4-5: section 5.3 (example 4)

    Examples
    --------
    Half of a 250 in-lb rating, driving a steel disc of 6 in radius and 1/2 in thickness:

    >>> round(top_speed(joint_angle=12, allowed_torque=14.12, inertia=0.0843))
    588
    """
    _require_not_negative(allowed_torque=allowed_torque)
    torque_at_one_rpm = inertia_torque(joint_angle, 1.0, inertia)
    return math.sqrt(allowed_torque / torque_at_one_rpm) if torque_at_one_rpm else math.inf


def disc_inertia(radius: float, thickness: float, density: float) -> float:
    """The polar mass moment of inertia of a solid disc.

        I = m r² / 2,  m = π r² t ρ

    Parameters
    ----------
    radius : float
        Radius r, [m]
    thickness : float
        Thickness t, [m]
    density : float
        Density ρ, for which the source takes 7833 (0.283 lb/in³) in steel, [kg/m³]

    Returns
    -------
    float
        Polar mass moment of inertia I, [kg m²]

    References
    ----------
    SDP universal joint design data, sections 4-5: section 4

    Examples
    --------
    The source's disc of 3 in radius and 1/4 in thickness, for which it finds 0.0233 in-lb-s²:

    >>> round(disc_inertia(radius=0.0762, thickness=0.00635, density=7833), 5)
    0.00263
    """
    _require_not_negative(radius=radius, thickness=thickness, density=density)
    return math.pi * radius**4 * thickness * density / 2


def _ratio_denominator(beta: float, alpha: float) -> float:
    """1 - sin²β cos²α₁, written as a sum so that it cannot round to zero near 90°."""
    return math.cos(beta) ** 2 + (math.sin(beta) * math.sin(alpha)) ** 2


def _joint_radians(joint_angle: float) -> float:
    _require_finite(joint_angle=joint_angle)
    if abs(joint_angle) >= 90:
        raise ValueError(f"joint_angle must be less than 90°, where a Hooke joint locks, not {joint_angle}°")
    return math.radians(joint_angle)


def _input_radians(input_angle: float) -> float:
    _require_finite(input_angle=input_angle)
    return math.radians(input_angle)


def _require_finite(**values: float) -> None:
    for name, value in values.items():
        if not math.isfinite(value):
            raise ValueError(f"{name} must be a finite number, not {value}")


def _require_not_negative(**values: float) -> None:
    _require_finite(**values)
    for name, value in values.items():
        if value < 0:
            raise ValueError(f"{name} must not be negative, but is {value}")
