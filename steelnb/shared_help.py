"""Arguments that mean the same wherever they appear. A call that means something else by one explains it itself.

Args:
    edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or, for some provisions,
        "LRFD-1999" or "ASD-1989".
    method: The design method, "LRFD" or "ASD". Required strengths must come from that method's load combinations.
    shape: The section, by name as in "W18x50", or as made by a call such as `sn.plate` or `sn.built_up_i`.
    family: The shapes to choose from: a family such as "W", "W14" or "round HSS", or a list of names.
    steel: The grade of the main member, as in "A572 Gr. 50", or an `sn.Steel` of your own. It may be left out only
        for W and WT shapes, which are then A992.
    plate_steel: The grade of the plates, angles or other connecting material, as in "A36".
    support_steel: The grade of the supporting member, as in "A992". It may be left out only for a W shape.
    FEXX: The classification strength of the filler metal, as in "70 ksi".
    fc: The specified compressive strength of the concrete, f'c, as in "4 ksi".
    wc: The unit weight of the concrete, as in "145 pcf".
    Lb: The laterally unbraced length of the compression flange, as in "12 ft", or 0 if it is braced continuously.
    Cb: The lateral-torsional buckling modification factor of Section F1, as in 1.14. Taking 1.0 is conservative.
    Lcx: The effective length, KL, for buckling about the x-axis, as in "14 ft", or 0 if the member cannot buckle so.
    Lcy: The effective length, KL, for buckling about the y-axis, as in "14 ft", or 0 if the member cannot buckle so.
    Lcz: The effective length for twisting, as in "14 ft". If it is left out, `Lcy` is used.
    max_depth: The maximum actual depth of the shape that may be chosen, as in "18.5 in".
    max_nominal_depth: The maximum depth in the name of the shape that may be chosen: "18 in" admits every W18.
    bolt: The size, grade and holes of the bolts, as in `sn.bolt("3/4 in", "A325-N")`.
    rows: The number of rows of bolts, counted along the load, as in 4.
    pitch: The distance from one row of bolts to the next, center to center, as in "3 in".
    lines: The number of lines of bolts, which lie side by side across the load, as in 2.
    gage: The distance from one line of bolts to the next, center to center, as in "5.5 in".
    asce: The edition of ASCE 7 whose loads and combinations are used: "7-22", "7-16", "7-10", "7-05" or "7-02".
    half_live: True takes the exception in ASCE 7 that allows a factor of 0.5 on L in some LRFD combinations.
    reverse_wind: True lets W act in either direction. False takes W only with the sign that it was given, as for
        uplift on a roof. E acts in both directions either way.
    D: The dead load, without a load factor, in the same terms as the call's other loads, as in "1.2 klf" or "70 psf".
    L: The floor live load, without a load factor, given in the same way as `D`.
    Lr: The roof live load, without a load factor, given in the same way as `D`.
    S: The snow load, given in the same way as `D`: at strength level under ASCE 7-22, and at service level before.
    R: The rain load, without a load factor, given in the same way as `D`.
    W: The wind load, given in the same way as `D`: at strength level from ASCE 7-10 on, and at service level before.
    E: The effect of horizontal earthquake load at strength level, given in the same way as `D`.
    Ev: The effect of vertical earthquake load at strength level, given in the same way as `D`.
    reference: The citation for the margin, as in "OS 4.2", or "" for none.
    condition: One comparison in a provision's symbols, as in "t_s <= 2 * inch".
    equation: One of a provision's own equations, or one of the Specification's, as in `sn.equation("D2-1")`.
    not_covered: What a reader might take the result to include, though it does not, as in `["the weld", "fatigue"]`.
    units: "US" or "SI" to show every value in those units, or "auto" to keep the units that were typed.
    figures: The number of significant figures to show, as in 4. Only the display is rounded.
"""
