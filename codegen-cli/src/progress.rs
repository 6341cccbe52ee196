//! Shows on a terminal that a command is still at work, once it has taken a second.

use std::io::{self, IsTerminal};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;
use std::time::Duration;

use indicatif::{HumanBytes, ProgressBar, ProgressStyle};

const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(120);

/// `None` where progress is not shown, or no longer.
static SPINNER: Mutex<Option<ProgressBar>> = Mutex::new(None);
static BYTES_READ: AtomicU64 = AtomicU64::new(0);

pub fn start() {
    if !io::stderr().is_terminal() {
        return;
    }
    let style = ProgressStyle::with_template("{spinner} working for {elapsed}{msg}")
        .expect("the template is sound");
    *spinner() = Some(ProgressBar::new_spinner().with_style(style));
    thread::spawn(|| {
        thread::sleep(DELAY);
        while draw() {
            thread::sleep(TICK);
        }
    });
}

/// Returns whether it is still wanted.
fn draw() -> bool {
    let read = BYTES_READ.load(Ordering::Relaxed);
    let draw = |bar: &ProgressBar| {
        bar.set_message(if read == 0 {
            String::new()
        } else {
            format!(", {} read", HumanBytes(read))
        });
        bar.tick();
    };
    spinner().as_ref().map(draw).is_some()
}

fn spinner() -> std::sync::MutexGuard<'static, Option<ProgressBar>> {
    SPINNER.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

pub fn count_input(bytes: usize) {
    BYTES_READ.fetch_add(bytes as u64, Ordering::Relaxed);
}

/// Clears the line for good. Anything else that uses the terminal calls this first.
pub fn stop() {
    spinner().take().inspect(ProgressBar::finish_and_clear);
}
