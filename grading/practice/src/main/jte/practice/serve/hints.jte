@param KataView view
!{int all = view.kata().about().hints().size(); int seen = view.hintsSeen().size();}
@for(int i = 0; i < seen; i++)
<section class="hint prose" tabindex="-1"><h2 class="eyebrow">Hint ${i + 1} of ${all}</h2>${view.markdown().body(view.hintsSeen().get(i))}</section>
@endfor
@if(all == 0)
<div class="blank">@template.practice.serve.icon("hint")<p>This kata has no hints.</p></div>
@elseif(seen < all)
<div class="blank">
@if(seen == 0)
@template.practice.serve.icon("hint")
@endif
<p>${seen == 0 ? "Hints cost no points. Each gives away more than the one before." : "Try that first. The next one gives away more."}</p>
<button type="button" class="button" data-do="hint">Show hint ${seen + 1} of ${all}</button>
</div>
@endif
