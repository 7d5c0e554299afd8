const folded = [...document.querySelectorAll("details:not([open])")];
const unfold = document.querySelector("#unfold input");
const show = open => folded.forEach(details => details.open = open);
unfold.parentNode.style.display = folded.length ? "block" : "none";
unfold.onchange = () => show(unfold.checked);
addEventListener("beforeprint", () => show(true));
addEventListener("afterprint", () => show(unfold.checked));
addEventListener("click", event => {
  const target = event.target.hash ? document.getElementById(event.target.hash.slice(1)) : null;
  if (target) target.open = true;
});
