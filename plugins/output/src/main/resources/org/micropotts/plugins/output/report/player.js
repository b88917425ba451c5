/**
 * Plays the frames of one movie. Without scripts its last frame shows.
 * @param {Element} figure
 */
function attachPlayer(figure) {
  const frames = [...figure.querySelectorAll(".frames > g")];
  const slider = figure.querySelector("input");
  const button = figure.querySelector("button");
  if (!slider || !button) return;
  let timer = 0;
  const show = () => {
    for (const [index, frame] of frames.entries()) frame.classList.toggle("shown", index === slider.valueAsNumber);
  };
  const pause = () => {
    clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  };
  const play = () => {
    if (slider.value === slider.max) slider.value = "0";
    button.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      show();
      if (slider.value === slider.max) pause();
    }, 60);
  };
  button.addEventListener("click", () => (timer ? pause() : play()));
  slider.addEventListener("input", () => {
    pause();
    show();
  });
  figure.querySelector(".player")?.removeAttribute("hidden");
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) play();
}

for (const figure of document.querySelectorAll("figure.movie")) attachPlayer(figure);
