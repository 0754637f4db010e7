'use client'

import { Button, Checkbox, Select, TextField, useToast } from 'demo-ui/react'
import { Controller, useForm } from 'react-hook-form'
import { languages, type Profile } from '../../data'
import { save } from './actions'

export function ProfileForm({ profile }: { profile: Profile }) {
  const { register, control, handleSubmit, formState } = useForm({ defaultValues: profile })
  const toast = useToast()
  return (
    <form
      className="ui-stack"
      onSubmit={handleSubmit(async (data) => toast.show(await save(data)))}
    >
      <TextField
        label="Name"
        hint="Others see this."
        error={formState.errors.name?.message}
        defaultValue={profile.name}
        {...register('name', { required: 'Enter a name.' })}
      />
      <Controller
        name="language"
        control={control}
        render={({ field }) => <Select label="Language" options={languages} {...field} />}
      />
      <Checkbox defaultChecked={profile.digest} {...register('digest')}>
        Send me a weekly digest
      </Checkbox>
      <div className="ui-row">
        <Button type="submit" tone="primary">
          Save
        </Button>
      </div>
    </form>
  )
}
