@param Ungraded page
<p class="brand">Stepwise</p>
<h1>${page.row.learner().name()}</h1>
<main class="card">
@if(page.unreadable)
<h2>This submission could not be read</h2>
@else
<h2>This submission is not graded yet, through no fault of yours</h2>
@endif
<p>${page.reason}</p>
</main>
