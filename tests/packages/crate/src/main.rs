use hufflab::trace::{Error, Scenario};

fn main() -> Result<(), Error> {
    let trace = Scenario::new("huffman", [("text", "abracadabra")])?.run()?;
    println!("{} bits", trace.summary()["bitCount"]);
    Ok(())
}
