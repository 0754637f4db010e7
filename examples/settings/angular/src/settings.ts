import { Component, signal } from '@angular/core'
import { RouterLink } from '@angular/router'
import {
  Button,
  MenuItem,
  MenuList,
  MenuRoot,
  MenuTrigger,
  space,
  Tabs,
  TabsList,
  TabsPanel,
  TabsTab,
  useTheme,
  useToast,
} from 'demo-ui/angular'
import { ProfileForm } from './profile-form'
import { Projects } from './projects'

@Component({
  selector: 'svg[appPerson]',
  host: { viewBox: '0 0 16 16', fill: 'currentColor', 'aria-hidden': 'true' },
  template: '<svg:path d="M8 1a3 3 0 0 1 0 7 3 3 0 0 1 0-7M2 15a6 5 0 0 1 12 0" />',
})
export class Person {}

@Component({
  selector: 'app-settings',
  imports: [
    Button,
    MenuItem,
    MenuList,
    MenuRoot,
    MenuTrigger,
    ProfileForm,
    Projects,
    RouterLink,
    Tabs,
    TabsList,
    TabsPanel,
    TabsTab,
  ],
  template: `
    <header class="ui-row" [style.margin-bottom.px]="space.medium">
      <h1>Settings</h1>
      <a uiButton routerLink="/help">Help</a>
      <ui-menu-root>
        <ui-menu-trigger><ui-button [icon]="person">Account</ui-button></ui-menu-trigger>
        <ui-menu-list label="Account">
          <ui-menu-item (select)="theme().toggle()"
            >{{ theme().mode === 'dark' ? 'Light' : 'Dark' }} theme</ui-menu-item
          >
          <ui-menu-item (select)="toast().show('Signed out')">Sign out</ui-menu-item>
        </ui-menu-list>
      </ui-menu-root>
    </header>
    <ui-tabs [(value)]="tab">
      <ui-tabs-list label="Sections">
        <ui-tabs-tab value="profile">Profile</ui-tabs-tab>
        <ui-tabs-tab value="projects">Projects</ui-tabs-tab>
      </ui-tabs-list>
      <ui-tabs-panel value="profile"><app-profile-form /></ui-tabs-panel>
      <ui-tabs-panel value="projects"><app-projects /></ui-tabs-panel>
    </ui-tabs>
  `,
})
export class Settings {
  readonly space = space
  readonly person = Person
  readonly theme = useTheme()
  readonly toast = useToast()
  readonly tab = signal('profile')
}
