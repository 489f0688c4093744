attribute \top 1
module \m
  wire input 1 \c
  wire width 2 input 2 \a
  attribute \init 1'1
  wire output 3 \q
  wire $d
  attribute \src "a.v:1.1-1.9"
  cell $_AND_ $1
    connect \A \a [0]
    connect \B \a [1]
    connect \Y $d
  end
  cell $_DFF_P_ $2
    connect \C \c
    connect \D $d
    connect \Q \q
  end
  process $3
    attribute \parallel_case 1
    switch \a
      case 2'1- , 2'-1
        assign $d 1'x
      case
    end
    sync posedge \c
      update \q $d
  end
end
