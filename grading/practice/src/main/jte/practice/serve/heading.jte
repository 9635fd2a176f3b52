@param KataView view
<p class="eyebrow">Step ${view.path().katas().indexOf(view.kata()) + 1} of ${view.path().katas().size()} · <code>${view.kata().id()}</code>@if(view.standing().passed()) <span class="badge good">passed</span>@endif</p>
<h1>${view.kata().about().title()}</h1>
<nav aria-label="Neighbouring katas">
@if(view.neighbour(-1).isPresent())
<a class="button quiet" href="#/kata/${view.neighbour(-1).get().id()}" title="${view.neighbour(-1).get().about().title()}" aria-label="The kata before">@template.practice.serve.icon("left")</a>
@endif
@if(view.neighbour(1).isPresent())
<a class="button quiet" href="#/kata/${view.neighbour(1).get().id()}" title="${view.neighbour(1).get().about().title()}" aria-label="The kata after">@template.practice.serve.icon("right")</a>
@endif
</nav>
