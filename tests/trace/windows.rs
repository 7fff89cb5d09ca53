//! Page sizes, the chosen symbol, searches and sorts.

use hufflab::trace::{Cell, Glyph, Mark, Table, Windows};

use crate::run;

const ID: &str = "table-codes";

/// A table with each of `cells` beside its row's index, which no search finds.
fn table(cells: &[Cell], focus: Option<usize>, windows: &Windows) -> Table {
    let row = |index: usize| vec![cells[index].clone(), Cell::Real(index as f64)].into();
    Table::new(ID, &["column-symbol", "column-count"], cells.len(), focus, windows, row)
}

fn listed(cells: &[Cell], windows: Windows) -> Vec<usize> {
    let index = |cell: &Cell| if let Cell::Real(index) = cell { *index as usize } else { panic!() };
    table(cells, None, &windows).rows.iter().map(|row| index(&row.cells[1])).collect()
}

fn symbols(count: usize) -> Vec<Cell> {
    (0..count).map(|id| Cell::Symbol(Glyph::new(id, &format!("s{id:03}")))).collect()
}

#[test]
fn a_long_list_takes_the_page_size_asked_and_a_short_one_stays_whole() {
    let trace = run("huffman", &[("text", &"abracadabra".repeat(9))]).unwrap();
    let windows = Windows::default().paging(ID, 2).paging("strip-bits", 7);
    let scene = trace.snapshot(trace.step_count() - 1, &windows).unwrap().scene;
    assert_eq!((scene.tables[0].rows.len(), scene.strips[0].items.len()), (5, 7));
}

#[test]
fn a_table_turns_to_the_chosen_symbol_unless_its_window_was_moved() {
    let first = |windows: Windows| table(&symbols(200), Some(15), &windows.paging(ID, 10)).first;
    let chosen = |symbol| Windows::default().showing_symbol(symbol);
    assert_eq!(first(chosen(187)), 180);
    assert_eq!(first(chosen(187).showing("another-table", 0)), 180);
    assert_eq!(first(chosen(187).showing(ID, 42)), 40);
    assert_eq!(first(chosen(187).sorting(ID, 0, true)), 10);
    assert_eq!(first(chosen(999)), 10, "a symbol with no row leaves the focus in sight");

    let twice = [symbols(20), symbols(20)].concat();
    assert_eq!(table(&twice, Some(25), &chosen(3).paging(ID, 10)).first, 20);
}

#[test]
fn only_the_rows_shown_are_made_when_nothing_is_asked() {
    let mut made = 0;
    Table::new(ID, &[], 100_000, Some(500), &Windows::default().searching(ID, ""), |_| {
        made += 1;
        Vec::new().into()
    });
    assert_eq!(made, 30);
}

#[test]
fn a_search_finds_what_each_cell_shows() {
    let cells = [
        Cell::Symbol(Glyph::new(0, " ")),
        Cell::Text("e␣t".into()),
        Cell::Bits("1011".into()),
        Cell::Bits("0101".into()),
        Cell::Count(1017),
        Cell::Exact("0.35".into()),
        Cell::Bits("FE 61".into()),
        Cell::Symbol(Glyph::new(1, ",")),
    ];
    for (typed, found) in [
        (" ", &[0, 1][..]),
        ("e t", &[1]),
        ("101", &[2, 4]),
        ("10 11", &[2]),
        ("1,017", &[4]),
        ("0,3", &[5]),
        ("fe6", &[6]),
        (",", &[7]),
        ("z", &[]),
    ] {
        assert_eq!(listed(&cells, Windows::default().searching(ID, typed)), found, "{typed:?}");
    }
}

#[test]
fn numbers_sort_by_exact_value_and_bits_by_length() {
    let sorted = |cells: &[Cell], down| listed(cells, Windows::default().sorting(ID, 0, down));
    let exact = |number: &str| Cell::Exact(number.into());
    let numbers = [
        Cell::Empty,
        exact("0.33333333333333333333334"),
        Cell::Count(10),
        exact("1/3"),
        Cell::Real(9.5),
        exact("20/2"),
        exact("40%"),
    ];
    assert_eq!(sorted(&numbers, false), [3, 1, 6, 4, 2, 5, 0]);
    assert_eq!(sorted(&numbers, true), [2, 5, 4, 6, 1, 3, 0]);
    let bits = ["000", "11", "ε", "1", "10"].map(|bits| Cell::Bits(bits.into()));
    assert_eq!(sorted(&bits, false), [2, 3, 4, 1, 0]);
}

#[test]
fn the_page_follows_the_focus_through_a_search_and_a_sort() {
    let windows = Windows::default().paging(ID, 10).searching(ID, "s1").sorting(ID, 0, true);
    let page = table(&symbols(200), Some(125), &windows);
    assert_eq!((page.first, page.total), (70, 100));
    assert_eq!(
        (page.rows[4].mark, &page.rows[4].cells[1]),
        (Some(Mark::Focus), &Cell::Real(125.0))
    );
    let without_focus = table(&symbols(200), Some(25), &windows);
    assert!(without_focus.first == 0 && without_focus.rows.iter().all(|row| row.mark.is_none()));
}
