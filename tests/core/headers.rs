use hufflab::{
    bits::BitString,
    choice::Choice,
    huffman::{
        Codebook, Conventions, HuffmanError, LeftBit, canonical_codes,
        header::{HeaderForm, parse_preorder, preorder_text},
    },
    symbol::SymbolKind,
};
use proptest::prelude::*;

use crate::seeded;

fn parse(typed: &str) -> Result<Codebook, HuffmanError> {
    parse_preorder(typed, SymbolKind::Chars, LeftBit::Zero)
}

fn table(codebook: &Codebook) -> Vec<String> {
    codebook.entries().iter().map(|(symbol, code)| format!("{symbol}={code}")).collect()
}

#[test]
fn the_worked_preorder_tree_is_read_written_and_priced() {
    let codebook = parse("##*e*a##*z*k*h").unwrap();
    assert_eq!(table(&codebook), ["a=01", "e=00", "h=11", "k=101", "z=100"]);
    assert_eq!(preorder_text(&codebook), "##*e*a##*z*k*h");
    let sizes: Vec<_> =
        HeaderForm::ALL.iter().map(|form| form.write(&codebook).unwrap().len()).collect();
    assert_eq!(sizes, [9 + 5 * 8, 5 * (5 + 8) + 12 + 5, 5 * (5 + 8) + 5]);
}

#[test]
fn hash_star_and_space_are_legal_symbols() {
    assert_eq!(table(&parse("# *# #*** \n").unwrap()), [" =11", "#=0", "*=10"]);
}

#[test]
fn a_faulty_tree_names_the_character() {
    use HuffmanError::*;
    assert_eq!(parse("#a"), Err(PreorderStray { found: "a".into(), position: 2 }));
    assert_eq!(parse("##*a"), Err(PreorderCutShort { position: 4, missing: 2 }));
    assert_eq!(parse("#*a*"), Err(PreorderCutShort { position: 4, missing: 1 }));
    assert_eq!(parse("#*a*b*c"), Err(PreorderTooLong { position: 6 }));
    assert_eq!(parse("#*a*a"), Err(PreorderRepeat { symbol: "a".into(), position: 5 }));
}

#[test]
fn headers_refuse_what_they_cannot_hold_or_read() {
    let comb: String = ('A'..='`').map(|symbol| format!("#*{symbol}")).collect();
    assert_eq!(
        HeaderForm::Canonical.write(&parse(&(comb + "*z")).unwrap()),
        Err(HuffmanError::HeaderCodeTooLong { length: 32, limit: 31 })
    );
    let cut: BitString = "0 1 0110".parse().unwrap();
    assert_eq!(
        HeaderForm::Preorder.read(&mut cut.reader(), SymbolKind::Chars, LeftBit::Zero),
        Err(HuffmanError::HeaderDamaged { position: 6 })
    );
    assert_eq!(canonical_codes(&[1, 1, 1]), None);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_header_round_trips(text in "[a-e0x #*é😀\n]{0,40}", convention in 0..16_usize) {
        let conventions = Conventions::all().nth(convention).unwrap();
        for &kind in SymbolKind::ALL {
            let sent = Codebook::for_text(&kind.split(&text), conventions);
            let typed_back = parse_preorder(&preorder_text(&sent), kind, conventions.left)?;
            prop_assert_eq!(typed_back.entries(), sent.entries());

            for &form in HeaderForm::ALL {
                let bits = form.write(&sent)?;
                let mut reader = bits.reader();
                let received = form.read(&mut reader, kind, conventions.left)?;
                prop_assert_eq!(reader.remaining(), 0);
                let (symbols, mut codes): (Vec<_>, Vec<_>) = sent.entries().into_iter().unzip();
                if form == HeaderForm::Canonical {
                    let lengths: Vec<_> = codes.iter().map(BitString::len).collect();
                    codes = canonical_codes(&lengths).unwrap();
                }
                prop_assert_eq!(received.entries(), symbols.into_iter().zip(codes).collect::<Vec<_>>());
            }
        }
    }
}
