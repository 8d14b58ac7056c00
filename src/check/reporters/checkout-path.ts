import { findCheckout } from '../../source/git-checkout.ts';

/** What turns a path from the root into one from the top of the git repository, as code hosts want it. */
export function checkoutPrefix(root: string): string {
  const checkout = findCheckout(root);
  return 'prefix' in checkout ? checkout.prefix : '';
}
