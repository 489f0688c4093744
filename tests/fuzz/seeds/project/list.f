+incdir+.
+define+A=1+B
-f a.f
a.v # one
