import { Navigate, Outlet } from 'react-router';
import { Loaded } from '../ui/states.tsx';
import { useSession, useSignInPath } from './session.ts';

export function RequireUser() {
  const signInPath = useSignInPath();
  return (
    <Loaded query={useSession()}>
      {(user) => (user ? <Outlet /> : <Navigate to={signInPath} replace />)}
    </Loaded>
  );
}
