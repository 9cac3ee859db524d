import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';
import { ArticlePage } from './article';

// The root table's `withPatterns` covers this one too.
@NgModule({
  declarations: [ArticlePage],
  imports: [RouterModule.forChild([{ path: ':name?', component: ArticlePage, title: 'Wiki' }])],
})
export class WikiModule {}
