"""Tables of storeys as people type them: what is a floor, and which column is what."""

import datetime
from itertools import permutations

import pytest
from pytest import approx

from cortante.core import InputError
from tests.buildings import building
from tests.core.importing.reading import asked, figures, read, run, said, workbook

HEADER = "Piso;Altura (m);Peso (kN)\n"
FLOORS = "1;3,5;3200\n2;3,0;3000\n3;3,0;2000\n"
FIGURES = [3.5, 3200, 3, 3000, 3, 2000]


@pytest.mark.parametrize(
    "row",
    [
        "W total;9,5;8200",
        "TOTAL;9,5;8200",
        "Wt;;8200",
        "Σ;9,5;8200",
        "Edificio;9,5;8200",
        "Peso del edificio;;8200",
        ";9,5;8200",
        "Suma de pesos;;8200",
        "Total 3 pisos;9,5;8200",
        "Promedio;3,17;2733",
        "Altura total;9,5;",
    ],
)
def test_a_total_is_no_floor_and_is_named(row):
    imported = read(HEADER + FLOORS + row)
    assert figures(imported) == FIGURES
    assert "rows left out: 5" in said(imported)


def test_a_total_may_come_first():
    assert figures(read(HEADER + "Edificio;9,5;8200\n" + FLOORS)) == FIGURES


@pytest.mark.parametrize("name", ["3", "Cubierta"])
def test_a_floor_that_weighs_as_much_as_the_others_stays(name):
    assert len(read(HEADER + f"1;3;1000\n2;3;1000\n{name};3;2000").storeys) == 3


def test_a_floor_with_any_name_stays():
    assert figures(read(HEADER + FLOORS + "Tanque;2,5;100"))[-2:] == [2.5, 100]


@pytest.mark.parametrize(
    "block",
    [
        "Coeficiente de importancia;Aa;Av\n1;0,25;0,20",
        "\nR;Fa;Fv\n7;1,15;1,55",
        "Aa;Av;Fa\n0,25;0,20;1,15",
        "Aa;0,25\nAv;0,20",
        "\nSa (g);0,81;\nVs (kN);;6642",
        "Periodo;0,42;0,55\nR0;7;7",
        "k =;1;1",
        "Zona;Aa;Av\n5;0,25;0,20",
        "\nAceleración pico;0,25;0,20",
        "Grupo de uso;Aa;Av\n4;0,25;0,20",
        "\nDatos NSR-10;;\nAa;0,25;",
        "\nDirección X;0,45;830",
        "\nDato;4;",
    ],
)
def test_parameters_under_the_table_are_no_floors_and_are_named(block):
    imported = read(HEADER + FLOORS + block)
    assert figures(imported) == FIGURES
    assert "left out" in said(imported)


def test_words_in_a_floors_row_are_an_error():
    with pytest.raises(InputError, match="“tres” is not a number"):
        read(HEADER + "1;3;100\nMezanine;tres;pendiente\n2;3;100")


def test_a_floor_left_blank_among_the_others_is_named():
    assert "3 “Mezanine”" in said(read(HEADER + "1;3;100\nMezanine;;\n2;3;100"))


@pytest.mark.parametrize(
    "base",
    [
        "N+0,00;;",
        "N±0.00;-;-",
        "0;;",
        "Nivel 0;0;0",
        "Cimentación;;",
        "N-0,20;;",
        "N+0,05;;",
        "Cimentación N-1,50;;",
        "PB;;",
    ],
)
def test_an_empty_row_at_the_ground_is_the_base(base):
    assert figures(read(HEADER + f"N+9,50;3,0;2000\nN+6,50;3,0;3000\nN+3,50;3,5;3200\n{base}")) == FIGURES


@pytest.mark.parametrize(
    "levels",
    [
        [3.5, 6.5, 9.5, 12.5, 14],
        [5, 6.2, 9.2],
        [3, 4.5],
        [3, 6, 9, 9.4, 12],
        [350, 650, 950, 1000],
        [103, 106, 109],
        [-3, 0, 3, 6],
    ],
)
@pytest.mark.parametrize("step", [1, -1], ids=["bottom up", "top down"])
def test_a_column_that_rises_floor_by_floor_is_asked_about(levels, step):
    rows = [f"{number};{level};100" for number, level in enumerate(levels, 1)]
    assert asked("\n".join(["Piso;hi (m);Wi (kN)", *rows[::step]])) == "heights"


@pytest.mark.parametrize("heights", [[4.5, 3], [5, 3.5, 2.8], [2.8, 2.9, 3], [3, 3, 6], [7, 2.5, 2.5, 2.5, 2.4]])
def test_storeys_of_different_heights_are_not(heights):
    rows = [f"{number};{height};100" for number, height in enumerate(heights, 1)]
    assert figures(read("\n".join([HEADER, *rows])))[::2] == heights


def test_heights_beside_elevations_are_checked_against_them():
    header = "Piso;Cota (m);h (m);Peso (kN)\n"
    assert asked(header + "1;3;3;9\n2;6;6;9\n3;9;9;9") == "heights"
    assert "does not agree" in said(read(header + "1;3;3;9\n2;7;3;9\n3;10;3;9"))
    assert not read(header + "1;3;3;90\n2;7;4;90\n3;12;5;90").warnings


def test_storey_heights_headed_as_elevations_are_refused():
    with pytest.raises(InputError, match="puts “2” above “3”"):
        read("Piso;Nivel (m);Peso (kN)\n1;4,5;9\n2;3,2;9\n3;2,8;9")


@pytest.mark.parametrize(
    "heading", ["Nivel hi ( m )", "Cota z [m]", "Elevación hx (m)", "Nivel h, m", "Altura acumulada hi (m)"]
)
@pytest.mark.parametrize("weight", ["Peso Wi ( kN )", "Peso Pi (kN)", "Wi: peso (kN)", "Carga muerta D (kN)"])
def test_a_heading_may_have_its_symbol(heading, weight):
    assert figures(read(f"Piso;{heading};{weight}\n1;3,5;3200\n2;6,5;3000\n3;9,5;2000")) == FIGURES


def test_a_product_of_symbols_is_no_weight():
    imported = read("Piso;Altura (m);Wi·hi;Peso acumulado (kN)\n1;3;30;20\n2;3;60;10")
    assert figures(imported) == [3, None, 3, None]
    assert "“Wi·hi”, “Peso acumulado (kN)”" in said(imported)


@pytest.mark.parametrize("heading", ["Carga muerta (kN)", "Total (kN)", "CM (kN)", "Dead load [kN]", "Peso muerto kN"])
def test_a_lone_dead_load_or_total_is_the_weight(heading):
    assert figures(read(f"Piso;Altura (m);{heading}\n{FLOORS}")) == FIGURES


@pytest.mark.parametrize(
    "headings",
    [
        "Losa (kN);Total (kN)",
        "Peso (kN);Total (kN)",
        "Peso propio (kN);Carga muerta (kN)",
        "Carga viva (kN);Total (kN)",
        "Cortante X (kN);Carga (kN);Losa (kN)",
    ],
)
def test_a_weight_in_doubt_is_asked_for(headings):
    text = f"Piso;Altura (m);{headings}\n1;3;100;150\n2;3;100;120"
    assert asked(text) == "weight-column"
    assert figures(read(text, weight_column="4")) == [3, 150, 3, 120]


@pytest.mark.parametrize("name", ["2-5", "2 a 5", "Pisos 2 al 5", "P2–P5", "2, 3, 4 y 5", "Tipo (x4)", "Tipo (2-5)"])
def test_a_range_stands_for_each_of_its_floors(name):
    text = HEADER + f"1;3,5;3200\n{name};3;3000\nCubierta;3;2000"
    assert asked(text) == "range"
    assert figures(read(text, range="each"))[1::2] == [3200, 3000, 3000, 3000, 3000, 2000]
    assert figures(read(text, range="all"))[1::2] == [3200, 750, 750, 750, 750, 2000]
    assert len(read(text, range="one").storeys) == 3


def test_a_column_may_count_the_floors():
    text = "Piso;Cantidad;Altura (m);Peso (kN)\n1;1;4;900\nTípico;3;3;800\nCubierta;1;3;500"
    assert figures(read(text, range="each"))[1::2] == [900, 800, 800, 800, 500]


@pytest.mark.parametrize("names", [("Piso-1", "Piso-2"), ("N+3.00", "N+6.00"), ("0-1", "1-2"), ("N+3,10", "N+6,20")])
def test_a_dash_or_a_comma_alone_makes_no_range(names):
    assert len(read(HEADER + "".join(f"{name};3;100\n" for name in names)).storeys) == 2


@pytest.mark.parametrize("heading", ["Cota (m);Peso (kN)", "UX (mm);UY (mm)", "Deriva X (%);Deriva Y (%)"])
def test_a_range_of_what_each_floor_has_its_own_is_refused(heading):
    with pytest.raises(InputError, match="“2-5” stands for several floors"):
        read(f"Piso;{heading}\n1;3;3\n2-5;6;6\n6;9;9", range="each")


def test_a_range_that_became_a_date_is_refused(tmp_path):
    rows = [["Piso", "Altura (m)", "Peso (kN)"], [1, 3, 9], [datetime.date(2025, 5, 2), 3, 9], [6, 3, 9]]
    with pytest.raises(InputError, match=r"cell B3.*is the date"):
        read(workbook(tmp_path / "t.xlsx", rows))


@pytest.mark.parametrize(
    "text",
    [
        "Piso;1;2;3\nAltura (m);3,5;3;3\nPeso (kN);3200;3000;2000",
        "Cuadro\n\n;;Cubierta;Piso 2;Piso 1\n;Peso (kN);2000;3000;3200\n;Altura de piso (m);3;3;3,5",
        "Nivel\tUnidad\t1\t2\t3\tTotal\nAltura\tm\t3,5\t3\t3\t9,5\nPeso\tkN\t3200\t3000\t2000\t8200",
        "Concepto;Piso 1;Piso 2;Cubierta\nAltura (m);3,5;3;3\nPeso (kN);3200;3000;2000",
        "Storey,1,2,3\nHeight (m),3.5,3,3\nWeight (kN),3200,3000,2000",
    ],
)
def test_floors_may_run_across_the_columns(text):
    assert figures(read(text)) == FIGURES


def test_an_error_across_the_columns_names_the_cell_as_it_stands():
    with pytest.raises(InputError, match=r"cell C4 \(Peso"):
        read("Cuadro\nPiso;1;2;3\nAltura (m);3;3;3\nPeso (kN);9;mucho;9")


@pytest.mark.parametrize(
    "header",
    [
        "DATOS DEL PISO;;PESO\nPiso;Altura (m);Peso (kN)",
        "Peso\nPiso;Altura (m);Peso (kN)",
        "Piso;Altura;Peso\n;de entrepiso (m);sísmico (kN)",
        "Piso;Altura;Carga\n;(m);muerta (kN)",
        "Piso;Altura;Peso\n;hi;Wi\n;m;kN",
    ],
)
def test_a_header_may_take_several_rows(header):
    imported = read(f"{header}\n{FLOORS}")
    assert figures(imported) == FIGURES


@pytest.mark.parametrize("order", list(permutations(range(4))))
@pytest.mark.parametrize("separator", [";", "\t", "|", "   "])
def test_neither_the_order_of_the_columns_nor_their_separator_matters(order, separator):
    rows = [
        ("Piso", "Altura (m)", "Peso (kN)", "Deriva X (%)"),
        ("1", "3,5", "3200", "0,9"),
        ("2", "3", "3000", "0,7"),
        ("3", "3", "2000", "0,4"),
        ("Total", "9,5", "8200", "2,0"),
    ]
    imported = read("\n".join(separator.join(row[column] for column in order) for row in rows))
    assert figures(imported) == FIGURES
    assert imported.drifts[""].x == approx([0.009, 0.007, 0.004])


def test_figures_that_are_not_read_are_named():
    imported = read("Fecha;2025\n\nPiso;Altura (m);Peso (kN);Área (m2);Notas\n1;3;9;120;bien;7\n2;3;9;120;;8")
    assert "columns left out: “Área (m2)”, F." in said(imported)
    assert "left out: 1 “Fecha”" in said(imported)


def test_a_clean_table_has_no_warning():
    assert read(HEADER + FLOORS).warnings == []


def test_of_two_tables_of_weights_one_is_chosen_and_then_its_column():
    first = "Torre A\nPiso;Altura (m);Peso (kN);Peso (tf)\n1;3;98;10\n2;3;98;10\n"
    second = "\nTorre B\nPiso;Peso (tf);Altura (m);Total (kN)\n1;20;4;200\n2;20;4;210\n3;20;4;220\n"
    assert asked(first + second) == "weight-table"
    assert asked(first + second, weight_table="2") == "weight-column 2:"
    imported = read(first + second, weight_table="2", weight_column="4")
    assert figures(imported) == [4, 200, 4, 210, 4, 220]
    assert "“Torre A” was left out" in said(imported)


def test_an_answer_about_one_table_leaves_the_others_alone():
    text = "Altura (m)\n3\n3,5\n\nPiso;Peso (kN)\n1;900\n2;500"
    assert asked(text) == "order 1:"
    assert figures(read(text, **{"order 1:": "top-down"})) == [3.5, 900, 3, 500]


def test_a_row_costs_the_same_however_many_there_are(monkeypatch):
    """Subtotals once made each row look at all the later ones."""
    from cortante.core.importing import levels

    looks = []
    monkeypatch.setattr(levels, "names_a_floor", lambda name: looks.append(name) or name.isdigit())
    read(HEADER + "".join(f"{number};3;9\nSubtotal;;9\n" for number in range(1, 1001)))
    assert len(looks) < 10 * 2000


def test_a_gap_among_cells_parted_by_spaces_is_refused():
    with pytest.raises(InputError, match="fewer cells"):
        read("Piso  Altura (m)  Peso (kN)  Viva (kN)\n1  3  900  200\n2  3  150")


def test_an_exponent_has_no_thousands():
    with pytest.raises(InputError, match="another decimal mark"):
        read(HEADER + "1;3,5;3.200E+03\n2;2,5;3000")


def test_thousands_that_read_as_decimals_are_pointed_out():
    assert "no floor weighs 10 kN" in said(read(HEADER + "1;3,5;3,200\n2;2,5;3,000"))


def test_a_row_of_units_may_repeat_those_of_the_headings():
    assert figures(read("storey;height_m;weight_kN\n;m;kN\n" + FLOORS)) == FIGURES


def test_too_many_storeys_are_refused_before_they_are_matched(monkeypatch):
    monkeypatch.setattr("cortante.core.importing.merge.with_storeys", None)
    with pytest.raises(InputError, match="200"):
        run(HEADER + "".join(f"{number};3;90\n" for number in range(1, 202)), building())


def test_heights_beside_their_running_sums_need_no_question():
    assert figures(read("Piso;hi (m);h (m);Peso (kN)\n1;3,5;3,5;3200\n2;6,5;3;3000\n3;9,5;3;2000")) == FIGURES


@pytest.mark.parametrize(
    "name",
    [
        "2do al 5to",
        "2nd-5th",
        "2 through 5",
        "2-3-4-5",
        "Pisos 2, 3, 4 y 5 (tipo)",
        "Piso tipo: 2 a 5",
        "Tipo (4)",
        "Pisos 2 a 5 (N+6,5)",
    ],
)
def test_other_ways_to_write_four_floors(name):
    assert len(read(HEADER + f"1;3,5;3200\n{name};3;3000\nCubierta;3;2000", range="each").storeys) == 6


@pytest.mark.parametrize("name", ["N+6.50 a N+15.50", "2-may", "02/05/2024"])
def test_floors_that_cannot_be_counted_are_refused(name):
    with pytest.raises(InputError, match="stands for several floors"):
        read(HEADER + f"1;3,5;3200\n{name};3;3000\nCubierta;3;2000")


@pytest.mark.parametrize(
    "names",
    [
        ("Piso 1 (N=+3.50)", "Piso 2 (N=+6.50)", "Piso 3 (N=+9.50)"),
        ("N=+3.50", "N=+6.50", "Cubierta: losa"),
        ("1", "Piso 2: oficinas", "Zona social"),
        ("Planta baja", "Planta media", "Cubierta"),
        ("1", "2", "Top"),
        ("Primer piso", "Segundo piso", "Tercer piso"),
        ("1-2", "2-3", "3-Cubierta"),
    ],
)
def test_names_that_look_like_something_else_are_floors(names):
    rows = [f"{name};{row.partition(';')[2]}" for name, row in zip(names, FLOORS.split(), strict=True)]
    assert figures(read(HEADER + "\n".join(rows))) == FIGURES


@pytest.mark.parametrize("ending", [";312", "Edificio;312", ";311\n;31,8"])
def test_a_total_of_rounded_figures(ending):
    assert len(read(f"Piso;Peso (tonf)\n1;120\n2;110\n3;81\n{ending}").storeys) == 3


def test_a_floor_whose_weight_alone_is_the_sum_stays():
    assert len(read(HEADER + "Parqueadero;3;5000\n1;3;3000\n2;3;2000").storeys) == 3


@pytest.mark.parametrize("rows", ["1;4\n2;7\nMáquinas;9,5\nCubierta;9", "Tanque;8,2\nCubierta;8,2\n2;5,8\n1;3,4"])
def test_elevations_need_not_rise_at_every_row(rows):
    assert asked(f"Piso;hi (m)\n{rows}") == "heights"


def test_a_heading_that_says_storey_is_believed():
    assert figures(read("Piso;Altura de entrepiso (m)\n1;2,8\n2;3\nCubierta;4,2"))[::2] == [2.8, 3, 4.2]


def test_levels_beside_the_names_are_named():
    assert "“Nivel”" in said(read("Piso;Nivel;Peso (kN)\n2;N+6,50;3000\n1;N+3,50;3200"))


def test_a_skip_in_the_numbers_and_a_row_with_no_name_are_pointed_out():
    assert "missing under “8”" in said(read(HEADER + "1;3;900\nPiso tipo;3;900\n8;3;500"))
    assert "taken for a floor: 3" in said(read("Piso;Elemento;Peso (kN)\n1;Losa;2000\n;Columnas;500\n2;Losa;1800"))


def test_of_two_tables_of_heights_one_is_chosen():
    text = "Piso;Altura (m)\n1;3\n2;3\n\nPiso;Altura (m)\n1;4\n2;3"
    assert asked(text) == "height-table"
    assert figures(read(text, height_table="2")) == [4, None, 3, None]


def test_equal_heights_are_not_taken_for_the_running_sums():
    assert figures(read("Piso;hi (m);h (m);Peso (kN)\n1;3;3;900\n2;6;3;900\n3;9;3;500")) == [3, 900, 3, 900, 3, 500]
