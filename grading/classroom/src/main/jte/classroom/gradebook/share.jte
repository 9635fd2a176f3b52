@param long percent
<svg class="share" aria-hidden="true"><rect width="${percent}%" height="100%"></rect></svg>
