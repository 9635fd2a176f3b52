@param Row row
@if(row.learner().key().isEmpty())
<span class="name">${row.learner().name()}</span>
@else
<a class="name" href="${Dashboard.link(row)}">${row.learner().name()}</a>
@endif
