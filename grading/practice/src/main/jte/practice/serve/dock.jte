@import stepwise.engine.result.KataResult
@param KataView view
!{int score = view.result().map(KataResult::score).orElse(0);}
!{boolean scored = view.result().filter(result -> result.status() != KataResult.Status.NOT_STARTED && result.status() != KataResult.Status.ERROR).isPresent();}
<div class="ring ${view.tone()}" role="img" aria-label="${scored ? score + " of 100" : "no score yet"}">
<svg viewBox="0 0 60 60"><circle cx="30" cy="30" r="26"/>@if(score > 0)<circle class="earned" cx="30" cy="30" r="26" pathLength="100" stroke-dasharray="${score} 100"/>@endif</svg>
<strong>${scored ? Integer.toString(score) : "–"}</strong>
</div>
@if(view.panel().isPresent())
$unsafe{view.panel().get().scores()}
@endif
