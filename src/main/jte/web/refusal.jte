@import java.util.List
@param List<String> lines
@template.web.layout(title = "That did not work", content = @`
<div class="page">
  <h1>That did not work</h1>
  <div class="faults" role="alert">@for(String line : lines)<p>${line}</p>@endfor</div>
  <p><a href="/">Back to the jobs</a></p>
</div>
`)
