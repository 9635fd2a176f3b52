@param KataView view
@param String kind
@if(view.next().isPresent())
<a class="button ${kind}" data-next href="#/kata/${view.next().get().id()}" title="${view.next().get().about().title()}">Next kata @template.practice.serve.icon("right")</a>
@else
<a class="button ${kind}" data-next href="#/">Your path @template.practice.serve.icon("right")</a>
@endif
