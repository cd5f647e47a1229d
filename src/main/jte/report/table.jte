@import java.util.List
@param String title
@param List<String> columns
@param List<List<String>> rows
<div class="scroller" role="region" aria-label="${title}" tabindex="0">
<table>
  <thead><tr>@for(String column : columns)<th scope="col">${column}</th>@endfor</tr></thead>
  <tbody>
  @for(List<String> row : rows)
    <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
  @endfor
  </tbody>
</table>
</div>
