import '@angular/compiler'
import { Component, provideZonelessChangeDetection, ɵConsole } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { Card, List, Rating } from 'kit/angular'
import { Star } from 'kit/angular/icons'
import { h } from 'vdtree'
import { AngularWrapper } from 'vdtree-angular'

class App {
  tree = h('p', null, 'tree')
}
Component({
  selector: 'app-root',
  imports: [AngularWrapper, Card, List, Rating, Star],
  template: `<k-card tone="loud"><k-rating [value]="2" /><k-star slot="footer" [size]="3" /></k-card><k-card tone="" />
    <k-list [items]="['a', 'b']"><ng-template #row let-item><i>{{ item }}</i></ng-template></k-list>
    <vdtree-wrapper [dom]="tree" />`,
})(App)

const providers = [
  provideZonelessChangeDetection(),
  provideServerRendering(),
  { provide: ɵConsole, useValue: { log() {}, warn: console.warn } },
]
const html = await renderApplication(
  (context) => bootstrapApplication(App, { providers }, context),
  { document: '<app-root></app-root>' },
)
console.log(
  /<app-root[^>]*>(.*)<\/app-root>/s
    .exec(html)![1]!
    .replace(/<!--.*?-->| (ng|_ng)[\w-]*="[^"]*"/g, ''),
)
