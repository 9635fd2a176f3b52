@import java.util.List
@param List<Listing.Note> notes
@for(Listing.Note note : notes)
<p class="note ${note.tone()}"><a href="#${note.finding()}">${note.label()}</a> ${note.text()}</p>
@endfor
