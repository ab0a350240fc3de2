// Runs in each page before its own scripts, so that a test can ask whether the page is at rest.
/* global window, document, requestAnimationFrame */
{
  const { fetch } = window;
  let unanswered = 0;
  let sent = 0;

  window.fetch = (...args) => {
    const answer = fetch(...args);
    unanswered += 1;
    sent += 1;
    answer
      .then((response) => response.clone().arrayBuffer())
      .catch(() => undefined)
      .finally(() => (unanswered -= 1));
    return answer;
  };

  /** React shows an answer, and sends what follows from it, up to two frames later. */
  window.isAtRest = async () => {
    const sentBefore = sent;
    if (unanswered > 0) return false;
    for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
    const isBusy = document.querySelector('.spinner-border') || document.getAnimations().some(ends);
    return sent === sentBefore && !isBusy;
  };

  const ends = ({ effect, playState }) =>
    playState === 'running' && effect.getComputedTiming().endTime < Infinity;
}
