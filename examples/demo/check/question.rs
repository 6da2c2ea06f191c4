//! Questions on stdin.

use std::io::{self, BufRead, Write};

use crate::{stage::Stage, support::Outcome};

/// So that a script with the wrong answers, such as `yes`, comes to an end.
const MOST_BAD_ANSWERS: usize = 5;

/// Runs `show`, and asks until the answer is one of `choices` or its first letter.
pub fn ask<T: Copy>(
    stage: &mut Stage,
    question: &str,
    choices: &[(&str, T)],
    mut show: impl FnMut(&mut Stage) -> Outcome,
) -> Outcome<T> {
    let words: Vec<&str> = choices.iter().map(|&(word, _)| word).collect();
    let words = words.join(", ");
    let mut bad_answers = 0;
    show(stage)?;
    while bad_answers < MOST_BAD_ANSWERS {
        stage.say(question)?;
        let answer = read_answer(&format!("[{words} or repeat] "))?;
        stage.say("")?;
        let means = |word: &str| answer == word || answer == word[..1];
        if let Some(&(_, choice)) = choices.iter().find(|(word, _)| means(word)) {
            return Ok(choice);
        } else if means("repeat") {
            show(stage)?;
        } else {
            bad_answers += 1;
            stage.say(&format!("{answer:?} is not one of the answers."))?;
        }
    }
    Err(format!("gave up after {MOST_BAD_ANSWERS} answers that were none of: {words}").into())
}

pub fn confirm(
    stage: &mut Stage,
    question: &str,
    show: impl FnMut(&mut Stage) -> Outcome,
) -> Outcome<bool> {
    ask(stage, question, &[("yes", true), ("no", false)], show)
}

fn read_answer(prompt: &str) -> Outcome<String> {
    let (mut out, mut line) = (io::stdout(), Vec::new());
    write!(out, "{prompt}")?;
    out.flush()?;
    if io::stdin().lock().read_until(b'\n', &mut line)? == 0 {
        writeln!(out)?;
        return Err("the input ended before the check did, so there are no settings".into());
    }
    Ok(String::from_utf8_lossy(&line).trim().to_lowercase())
}
