'use client'

export { toast, Toaster } from 'sonner'
