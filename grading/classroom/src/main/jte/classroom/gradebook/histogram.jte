@param Histogram histogram
<ol class="histogram">
@for(Histogram.Bar bar : histogram.bars())
<li><span class="unseen">${bar.range()}: </span><b class="${bar.count() == 0 ? "unseen" : "count"}">${bar.count()}</b><svg aria-hidden="true" height="${bar.height() * 0.9}"><rect width="100%" height="100%"></rect></svg><i aria-hidden="true">${bar.from()}</i></li>
@endfor
</ol>
